import { datesFor } from '../../wording/dates.js';
import { evidenceLine } from '../../wording/phrases.js';
import { load } from '../../config/load.js';
import type { PathOptions } from '../../config/paths.js';
import { InputError } from '../../config/problems.js';
import { parseDuration } from '../../config/units.js';
import type { Watch } from '../../config/watch.js';
import { createHttp } from '../../daemon/http.js';
import type { Look } from '../../signals/look.js';
import { Looker } from '../../sources/looker.js';
import { advance, NO_OTHER_HOSTS } from '../../lifecycle/advance.js';
import { newState } from '../../lifecycle/state.js';
import type { ProbeInfo } from '../../lifecycle/types.js';
import { compareProbes, viewProbe, type FindingView, type ProbeView } from '../../lifecycle/view.js';
import { probeJson } from '../../report/json.js';
import { HOW_TO_ADD } from '../../report/overview.js';
import type { Reading } from '../../signals/types.js';
import { inputsOf } from '../inputs.js';
import { probeTable } from '../probe-table.js';
import { print, printJson, showProgress } from '../terminal.js';

const LEVELS = ['announced', 'deprecated', 'overdue', 'gone'];

/** A state fails along with every worse one. A time left fails what is gone, overdue or due within it. */
function parseFailOn(text = 'announced'): (finding: FindingView, now: number) => boolean {
  const level = LEVELS.indexOf(text.toLowerCase());
  if (level !== -1) return ({ state }) => LEVELS.indexOf(state) >= level;
  if (!/^\d/.test(text))
    throw new InputError(`--fail-on takes ${LEVELS.join(', ')} or a time left such as 30d, not "${text}"`);
  const left = parseDuration(text);
  return ({ state, sunsetAt }, now) => state === 'gone' || (sunsetAt ?? Infinity) - now <= left;
}

function readingsOf({ info }: Watch, { reading, listing }: Look): [ProbeInfo, Reading][] {
  return (
    listing?.members.map((member) => [{ ...info, id: `${info.api}/${member.name}` }, member.reading]) ?? [
      [info, reading],
    ]
  );
}

function explanation({ method, url, findings }: ProbeView, { status, requestId, passedOver }: Reading): string[] {
  const read = findings.flatMap(({ evidence, subject }) =>
    evidence.map((item) => `read         ${evidenceLine(item)}${subject ? ` [${subject}]` : ''}`),
  );
  const passed = passedOver.map((item) => `passed over  ${evidenceLine(item)}`);
  const answer = `${status === null ? '' : ` -> HTTP ${status}`}${requestId ? `, request id ${requestId}` : ''}`;
  return [
    `${method} ${url}${answer}`,
    ...(read.length + passed.length > 0 ? [...read, ...passed] : ['nothing in it looks like a signal']),
  ];
}

export async function check(
  urls: string[],
  options: PathOptions & { json?: boolean; explain?: boolean; failOn?: string },
): Promise<number> {
  const fails = parseFailOn(options.failOn);
  const inputs = inputsOf(options, urls);
  const { settings, watches, environment } = load(inputs);
  if (watches.length === 0) throw new InputError(HOW_TO_ADD);
  const http = createHttp(Date.now, inputs.secrets, () => environment);
  const looker = new Looker({ http, clock: Date.now, redact: inputs.secrets.redact });
  const readings = new Map<ProbeView, Reading>();
  let done = 0;
  const hideProgress = showProgress(() => `Checked ${done} of ${watches.length}`);
  await Promise.all(
    watches.map(async (watch) => {
      const look = await looker.look(watch);
      for (const [info, reading] of readingsOf(watch, look))
        readings.set(viewProbe(info, advance(newState(), reading, NO_OTHER_HOSTS, look.at).state, look.at), reading);
      done += 1;
    }),
  ).finally(hideProgress);

  const dates = datesFor(settings.timezone, Date.now());
  const probes = [...readings.keys()].sort(compareProbes);
  const explain = (probe: ProbeView): Reading | undefined => (options.explain ? readings.get(probe) : undefined);
  if (options.json)
    printJson({
      probes: probes.map((probe) => ({ ...probeJson(probe, dates), passedOver: explain(probe)?.passedOver })),
    });
  else
    print(
      probeTable(probes, dates, (probe) =>
        [explain(probe) ?? []].flat().flatMap((reading) => explanation(probe, reading)),
      ),
    );
  if (probes.some(({ findings }) => findings.some((finding) => fails(finding, dates.now)))) return 1;
  return probes.some(({ blind }) => blind !== null) ? 3 : 0;
}
