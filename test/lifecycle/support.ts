import { acknowledge } from '../../src/lifecycle/ack.js';
import { advance, markEdited, NO_OTHER_HOSTS } from '../../src/lifecycle/advance.js';
import { escalate } from '../../src/lifecycle/escalate.js';
import { defaultLadder, LOG_CHANNEL } from '../../src/lifecycle/ladder.js';
import { wakeAt } from '../../src/lifecycle/plan.js';
import { draftOf, newState } from '../../src/lifecycle/state.js';
import { DAY, HOUR } from '../../src/lifecycle/time.js';
import { viewProbe } from '../../src/lifecycle/view.js';
import { EMPTY_READING } from '../../src/signals/notices.js';

export const T0 = Date.UTC(2027, 0, 4);
export const CLEAN = { ...EMPTY_READING, status: 200, format: 'json' };
export const GONE = { ...CLEAN, status: 410, refusal: { certain: true, links: [], evidence: [] } };
export const blind = (kind = 'other') => ({ ...EMPTY_READING, blind: { kind, reason: kind } });
export const noticeAt = (sunsetAt, more = {}) => ({
  ...CLEAN,
  notices: [{ subject: null, deprecatedAt: null, sunsetAt, links: [], evidence: [], ...more }],
});
export const notice = (days = null, more = {}) => noticeAt(days === null ? null : T0 + days * DAY, more);

const channels = [
  { name: 'slack', type: 'slack' },
  { name: 'email', type: 'email' },
];

/** One probe, driven look by look. Between looks it wakes only when `wakeAt` says so, as the daemon does. */
export function probe(routing = { ladder: defaultLadder(channels), channels: ['slack', 'email'] }, promised = null) {
  const info = {
    id: 'a/b',
    api: 'a',
    method: 'GET',
    url: 'https://a.example/b',
    owner: null,
    notice: promised,
    notify: null,
  };
  let read = 0;
  const apply = (transition) => {
    const alerts = escalate(transition, info, self.routing, self.now).filter(({ channel }) => channel !== LOG_CHANNEL);
    self.state = JSON.parse(JSON.stringify(transition.state));
    self.sent.push(...alerts.map(({ channel, alert }) => ({ channel, day: (self.now - T0) / DAY, ...alert })));
  };
  const self = {
    now: T0,
    routing,
    network: NO_OTHER_HOSTS,
    state: newState(),
    sent: [],
    wait(time) {
      const end = self.now + time;
      for (let at; (at = wakeAt(self.state, self.routing, self.now)) !== null && at <= end;) {
        self.now = Math.max(at, self.now);
        apply({ state: draftOf(self.state), changes: [] });
      }
      self.now = end;
      return self;
    },
    /** Takes `times` looks, and waits `every` after each. A function gives the reading for the time of the look. */
    look(reading, times = 1, every = HOUR) {
      for (let index = 0; index < times; index += 1) {
        apply(
          advance(
            self.state,
            typeof reading === 'function' ? reading(self.now, index) : reading,
            self.network,
            self.now,
          ),
        );
        self.wait(every);
      }
      return self;
    },
    ack(days) {
      apply(acknowledge(self.state, { at: self.now, until: self.now + days * DAY, by: null, note: null }));
      return self;
    },
    edit(what = 'request') {
      self.state = markEdited(self.state, what);
      return self;
    },
    view: () => viewProbe(info, self.state, self.now),
    to: (channel) => self.sent.filter((alert) => alert.channel === channel),
    /** What Slack has heard since the last call. */
    news() {
      const fresh = self.to('slack').slice(read);
      read += fresh.length;
      return fresh.map(nameOf);
    },
  };
  return self;
}

export function nameOf({ kind, step }) {
  return typeof step === 'number' ? `${step / DAY}d` : (step ?? kind);
}
