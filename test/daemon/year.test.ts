import { expect, test } from 'vitest';
import { DAY, HOUR } from '../../src/lifecycle/time.js';
import { seeded } from '../support/random.js';
import { inbox, serve, sunsetAt } from '../support/servers.js';
import { T0, world } from '../support/world.js';

const STEP = 6 * HOUR;
const ENDPOINTS = 3;
/** The ladder has 19 messages, and gone 7 more and then one a week. */
const mostMessages = ({ shutdown }) =>
  19 + (shutdown === Infinity ? 0 : 7 + Math.ceil(Math.max(0, T0 + 365 * DAY - shutdown) / (7 * DAY)));
const LADDER = [
  ['detected', Infinity],
  ['90 days left', 90],
  ['30 days left', 30],
  ['14 days left', 14],
  ['7 days left', 7],
  ['1 day left', 1],
  ['overdue', 0],
];

/** What one provider does in the year, written without the product's own code. */
function story(random, index) {
  const announced = T0 + Math.floor(random() * 120) * DAY;
  const sunset = announced + Math.floor(20 + random() * 200) * DAY;
  const shutdown = index % 2 ? sunset + Math.floor(3 + random() * 15) * DAY : Infinity;
  const isFlaky = index % 3 === 0;
  let looks = 0;
  return {
    name: `api${index}`,
    announced: index === 0 ? Infinity : announced,
    sunset,
    shutdown,
    reply(now) {
      looks += 1;
      if (now >= shutdown) return { status: 410 };
      if (looks % 3 === 0 && random() < 0.1) return { status: 500 };
      if (now < this.announced) return {};
      // Once the true date has been seen, some nodes send a later one, or nothing.
      const isStale = isFlaky && this.seen && looks % 3 === 1;
      this.seen ??= now;
      return isStale ? (random() < 0.5 ? {} : sunsetAt(sunset + 40 * DAY)) : sunsetAt(sunset);
    },
  };
}

function dueStep({ seen, sunset, shutdown }, now) {
  if (now >= shutdown) return 'gone';
  return seen === undefined ? null : LADDER.findLast(([, days]) => now >= sunset - days * DAY)[0];
}

test.each([1, 2, 3])(
  'a year of random providers, outages and restarts tells every due step and none twice (seed %i)',
  async (seed) => {
    const random = seeded(seed);
    const stories = Array.from({ length: 7 }, (_, index) => story(random, index));
    const clock = { w: { now: T0 } };
    // An API's endpoints give the same answer in one round.
    const rounds = new Map();
    const provider = await serve(({ url }) => {
      const index = url.split('/')[1];
      if (rounds.get(index)?.at !== clock.w.now)
        rounds.set(index, { at: clock.w.now, reply: stories[index].reply(clock.w.now) });
      return rounds.get(index).reply;
    });
    const boxes = [await inbox(), await inbox()];
    const channels = Object.fromEntries(boxes.map(({ url }, index) => [`hook${index}`, { type: 'webhook', url }]));
    const w = (clock.w = await world(
      {
        apis: stories.map(({ name }, index) => ({
          name,
          probes: Array.from(
            { length: index % 4 === 1 ? ENDPOINTS : 1 },
            (_, each) => `${provider.url}/${index}/e${each}`,
          ),
        })),
      },
      { schedule: '6h', channels },
    ));
    const downUntil = [0, 0];
    boxes.forEach((box, index) => (box.refuse = () => w.now < downUntil[index] && { status: 500 }));
    const heard = (box, api) =>
      box.messages.flatMap(({ alerts }) => alerts.filter(({ probe }) => probe?.api === api && probe.id.endsWith('e0')));

    while (w.now < T0 + 365 * DAY) {
      if (random() < 0.02) await w.restart(random() < 0.3 ? Math.floor(random() * 20) * STEP : 0);
      if (random() < 0.02) downUntil[Math.floor(random() * 2)] = w.now + random() * 3 * DAY;
      await w.pass(STEP, STEP);
      // Whenever a channel is up, the last thing that it has heard of each API is the step that is due.
      for (const box of boxes.filter((_, index) => w.now >= downUntil[index])) {
        for (const each of stories)
          expect(heard(box, each.name).at(-1)?.step ?? null, `${each.name} on day ${(w.now - T0) / DAY}`).toBe(
            dueStep(each, w.now),
          );
      }
    }

    for (const box of boxes) {
      for (const [index, each] of stories.entries()) {
        const { name } = each;
        const alerts = heard(box, name);
        // However many endpoints it has, an API takes one concern for its notice and one for its end, and each message has them all.
        const messages = box.messages
          .map((message) => message.alerts.filter(({ probe }) => probe?.api === name))
          .filter(({ length }) => length > 0);
        expect(messages.length, name).toBeLessThanOrEqual(mostMessages(each));
        expect(messages.filter(({ length }) => length !== (index % 4 === 1 ? ENDPOINTS : 1))).toEqual([]);
        expect(new Set(alerts.map(({ concern }) => concern.id)).size).toBe(
          new Set(alerts.map(({ state }) => state === 'gone')).size,
        );
        const firsts = alerts.filter(({ reminder }) => !reminder).map(({ step }) => step);
        expect(firsts).toEqual([...new Set(alerts.map(({ step }) => step))]);
        expect(
          alerts.filter(
            ({ kind, step, reminder }) => kind !== 'step' || (reminder && !/^[71] days? left|overdue|gone/.test(step)),
          ),
        ).toEqual([]);
      }
      expect(new Set(box.messages.map(({ id }) => id)).size).toBe(box.messages.length);
    }
  },
);
