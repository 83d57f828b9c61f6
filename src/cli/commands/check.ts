import { load } from '../../config/load.js';
import type { PathOptions } from '../../config/paths.js';
import { InputError } from '../../config/problems.js';
import { parseDuration } from '../../config/units.js';
import { createHttp } from '../../daemon/http.js';
import type { FindingView } from '../../lifecycle/view.js';
import { probeJson } from '../../report/json.js';
import { HOW_TO_ADD } from '../../report/overview.js';
import { Looker } from '../../sources/looker.js';
import { datesFor } from '../../wording/dates.js';
import { leadJson } from '../../wording/json.js';
import { evidenceLine } from '../../wording/phrases.js';
import { glanceAt, type Glanced } from '../glance.js';
import { inputsOf } from '../inputs.js';
import { leadTable, probeTable, sourceLines } from '../probe-table.js';
import { print, printJson, showProgress } from '../terminal.js';

const LEVELS = ['announced', 'deprecated', 'overdue', 'gone'];

/** A state fails along with every worse one. A time left fails what is gone, overdue or due within it. */
function parseFailOn(text = 'announced'): (finding: FindingView, now: number) => boolean {
  const level = LEVELS.indexOf(text.toLowerCase());
  if (level !== -1) return ({ state }) => LEVELS.indexOf(state) >= level;
  if (!/^\d/.test(text))
    throw new InputError(`--fail-on takes ${LEVELS.join(', ')} or a time left such as 30d, not "${text}"`);
  const left = parseDuration(text);
  return ({ state, sunsetAt }, now) => state === 'gone' || state === 'overdue' || (sunsetAt ?? Infinity) - now <= left;
}

function explanation({ method, url, findings, status, requestId, passedOver }: Glanced): string[] {
  const read = findings.flatMap(({ evidence, subject }) =>
    evidence.map((item) => `read         ${evidenceLine(item)}${subject ? ` [${subject}]` : ''}`),
  );
  const passed = passedOver.map((item) => `passed over  ${evidenceLine(item)}`);
  const answer = `${status === null ? '' : ` -> HTTP ${status}`}${requestId ? `, request id ${requestId}` : ''}`;
  return [
    ...(url === '' ? [] : [`${method} ${url}${answer}`]),
    ...(read.length + passed.length > 0
      ? [...read, ...passed]
      : [url === '' ? 'no passage names it' : 'nothing in it looks like a signal']),
  ];
}

export async function check(
  urls: string[],
  options: PathOptions & { json?: boolean; explain?: boolean; all?: boolean; failOn?: string },
): Promise<number> {
  const fails = parseFailOn(options.failOn);
  const inputs = inputsOf(options, urls);
  const { settings, watches, environment } = load(inputs);
  if (watches.length === 0) throw new InputError(HOW_TO_ADD);
  const http = createHttp(Date.now, inputs.secrets, () => environment);
  const looker = new Looker({ http, clock: Date.now, redact: inputs.secrets.redact });
  let done = 0;
  const hideProgress = showProgress(() => `Checked ${done} of ${watches.length}`);
  const looks = await Promise.all(
    watches.map(async (watch) => {
      const look = await looker.look(watch);
      done += 1;
      return [watch, look] as const;
    }),
  ).finally(hideProgress);

  const dates = datesFor(settings.timezone, Date.now());
  const { probes, leads: found, sourceRemarks } = glanceAt(looks, dates.now);
  const leads = found.map((lead) => ({ ...lead, id: null, since: dates.now, dismissed: null }));
  const { json, explain = false, all = false } = options;
  if (json) {
    printJson({
      probes: probes.map((probe) => ({
        ...probeJson(probe, dates),
        passedOver: explain ? probe.passedOver : undefined,
      })),
      leads: leads.map(leadJson),
      apis: [...sourceRemarks].map(([name, remarks]) => ({ name, remarks })),
    });
  } else {
    const ahead = leads.filter(({ sunsetAt }) => all || (sunsetAt ?? 0) > dates.now);
    const table = probeTable(probes, dates, { all: all || explain, more: explain ? explanation : undefined });
    print(table, ...sourceLines(sourceRemarks), ...leadTable(ahead, leads.length, dates, all));
  }

  if (probes.some(({ findings }) => findings.some((finding) => fails(finding, dates.now)))) return 1;
  return probes.some(({ blind }) => blind !== null) ? 3 : 0;
}
