import { DAY, iso } from '../lifecycle/time.js';
import type { FindingView } from '../lifecycle/view.js';
import type { Dates } from './dates.js';
import { findingItem } from './items.js';
import { remarksOn, stepName } from './phrases.js';
import { isOwn, type Alert, type Voice } from './types.js';

/** A finding as every JSON output shows it. These names are public. */
export function findingJson(finding: FindingView, dates: Dates): Record<string, unknown> {
  const { state, subject, since, deprecatedAt, sunsetAt, links, evidence, ack } = finding;
  return {
    state,
    subject,
    since: iso(since),
    deprecatedAt: iso(deprecatedAt),
    sunsetAt: iso(sunsetAt),
    daysLeft: sunsetAt === null ? null : Math.floor((sunsetAt - dates.now) / DAY),
    estimatedSunsetAt: iso(finding.estimatedSunsetAt ?? null),
    rolling: finding.rolling ?? false,
    shortNotice: finding.shortNotice !== undefined,
    reason: finding.reason ?? null,
    remarks: remarksOn(finding, dates),
    links,
    evidence,
    acknowledged: ack && { ...ack, at: iso(ack.at), until: iso(ack.until) },
  };
}

export function alertJson(alert: Alert, voice: Voice, dates: Dates): Record<string, unknown> {
  if (isOwn(alert)) return { kind: alert.kind, summary: alert.title, detail: alert.detail };
  const { kind, step, reminder, moved, probe, finding } = alert;
  const { id, api, method, url, owner } = probe;
  const { title, page } = findingItem(alert, [alert], voice, dates);
  return {
    kind,
    step: step === null ? null : stepName(step),
    reminder,
    summary: title,
    page,
    probe: { id, api, method, url, owner },
    ...(moved && { previousSunsetAt: iso(moved.from) }),
    ...findingJson(finding, dates),
  };
}
