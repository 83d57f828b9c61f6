import type { FindingAlert } from '../lifecycle/escalate.js';
import type { FindingView } from '../lifecycle/view.js';
import { span, type Dates } from './dates.js';

/** Picks the verb for one endpoint or several. */
type Agree = (one: string, several: string) => string;

function standing(finding: FindingView, agree: Agree, dates: Dates): string {
  const is = agree('is', 'are');
  const { state, sunsetAt, deprecatedAt } = finding;
  if (state === 'blind') return 'cannot be checked, so a shutdown notice would be missed';
  if (finding.maybeTypo) return `${is} refused as retired, which may be a typo`;
  if (finding.cause === 'unlisted') return `${is} gone: ${agree('it', 'they')} left the API description`;
  if (state === 'gone')
    return finding.cause === 'probable'
      ? `${is} probably gone`
      : `${is} gone: the provider has shut ${agree('it', 'them')} down`;
  if (sunsetAt === null) {
    const when =
      state === 'announced' && deprecatedAt !== null
        ? `will be deprecated on ${dates.day(deprecatedAt)}`
        : `${is} deprecated`;
    return `${when}, with no ${finding.rolling ? 'fixed ' : ''}sunset date yet`;
  }
  const date = `${dates.day(sunsetAt)} (${dates.relative(sunsetAt)})`;
  if (sunsetAt <= dates.now) return `passed ${agree('its', 'their')} sunset on ${date} and can stop at any moment`;
  return `will ${finding.subject === null ? 'stop working' : 'be removed'} on ${date}`;
}

/** What an alert says of its endpoints, as the rest of a sentence that starts with them. */
export function predicateOf(
  { kind, finding }: Pick<FindingAlert, 'kind' | 'finding'>,
  count: number,
  dates: Dates,
): string {
  const agree: Agree = (one, several) => (count === 1 ? one : several);
  const [is, answers] = [agree('is', 'are'), agree('answers', 'answer')];
  switch (kind) {
    case 'step':
    case 'moved':
      return standing(finding, agree, dates);
    case 'vanished':
      return `no longer ${agree('shows its', 'show their')} notice, which vanished close to the sunset`;
    case 'withdrawn':
      return `${is} no longer deprecated: the provider has withdrawn the notice`;
    case 'migrated':
      return `${agree('has', 'have')} been migrated, and the finding is resolved`;
    case 'corrected':
      return `${agree('has', 'have')} no finding since the probe file was edited, so it is resolved`;
    case 'brownout':
      return `${answers} again: it was a brownout`;
    case 'recovered':
      return finding.cause === 'unlisted' ? `${is} back in the API description` : `${answers} now`;
    case 'sighted':
      return `can be checked again, after ${span(dates.now - finding.since)}`;
    case 'unwatched':
      return `${is} no longer watched, with a finding still open`;
    case 'unlisted':
      return `left the API description, and ${is} no longer watched`;
  }
}
