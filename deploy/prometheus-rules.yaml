# One Prometheus that scrapes every team's sunsetwatch is the company-wide view. Each series has a `team` label
# where the config names a team. These rules assume a scrape job called sunsetwatch.
groups:
  - name: sunsetwatch
    rules:
      - alert: ApiGone
        expr: count by (team, api, owner) (sunsetwatch_probe_state{state="gone"} unless ignoring (state) sunsetwatch_probe_acknowledged == 1)
        labels: { severity: critical }
        annotations:
          summary: '{{ $labels.api }}: {{ $value }} endpoints that {{ $labels.team }} uses are gone'

      - alert: ApiSunsetNear
        expr: min by (team, api, owner) (sunsetwatch_probe_sunset_timestamp_seconds unless sunsetwatch_probe_acknowledged == 1) - time() < 14 * 86400
        labels: { severity: warning }
        annotations:
          summary: '{{ $labels.api }}, which {{ $labels.team }} uses, is within 14 days of its sunset or past it'

      - alert: ApiNotSeen
        expr: count by (team, api, owner) (sunsetwatch_probe_blind == 1)
        for: 1d
        labels: { severity: warning }
        annotations:
          summary: '{{ $labels.api }} has not been checked for a day, so {{ $labels.team }} would miss a notice'

      - alert: SunsetwatchCannotDeliver
        expr: sunsetwatch_channel_failing == 1
        for: 1h
        labels: { severity: warning }
        annotations:
          summary: 'The channel {{ $labels.channel }} of {{ $labels.team }} has been failing for an hour'

      # A target that vanishes has no `up` to be 0. The second line finds a team that reported within the last day and
      # has no target now; a pod that comes back at a new address is the same team. The third finds that none is left.
      - alert: SunsetwatchDown
        expr: |
          up{job="sunsetwatch"} == 0
          or (count by (team) (max_over_time(sunsetwatch_troubles[1d]) unless on (job, instance) up) unless on (team) sunsetwatch_troubles)
          or on () absent(up{job="sunsetwatch"})
        for: 15m
        labels: { severity: critical }
        annotations:
          summary: 'sunsetwatch{{ with $labels.team }} of {{ . }}{{ end }}{{ with $labels.instance }} at {{ . }}{{ end }} is down'
