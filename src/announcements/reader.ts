// One document as it is being read: its prose, rows and topics, each worked out once.
import { anyOf, ENDING_NOUNS, ENDING_STATES, pattern } from '../signals/vocabulary.js';
import { proseOf, type Prose } from './claims.js';
import { roleOf } from './columns.js';
import { orderOf, type Setting } from './dates.js';
import { wordsIn } from './phrases.js';
import { rowOf, type Row } from './rows.js';
import type { Passage } from './types.js';
import { AUXILIARIES, FILLERS, PREPOSITIONS, STOCK_HEADINGS, THING } from './words.js';

/** What stands under one heading that names something, with its stock subheadings such as "Timeline". */
export interface Topic {
  /** Empty for what stands before the first heading. */
  title: string;
  /** It is the page itself, and no section of it. */
  isTop: boolean;
  passages: Passage[];
}

const STOCK = pattern`^(?:${anyOf(STOCK_HEADINGS, FILLERS, PREPOSITIONS, AUXILIARIES, ENDING_STATES, ENDING_NOUNS)}|${THING}|end|life|eoa|i|me|my)$`;

export class Reader {
  readonly topics: Topic[] = [];
  readonly #order: Setting['order'];
  readonly #onlyDeprecates: boolean;
  readonly #prose = new Map<number | null, Map<string, Prose>>();
  readonly #rows = new Map<Passage, Row>();
  readonly #topicOf = new Map<Passage, Topic>();

  constructor(passages: readonly Passage[]) {
    this.#order = orderOf(passages.map(({ text }) => text));
    this.#onlyDeprecates = !passages.some(({ cells }) =>
      cells?.some(({ column }) => ['end', 'support'].includes(roleOf(column))),
    );
    this.#group(passages);
  }

  /** The passage's own text, or a lead-in, heading or cell of it. */
  prose(passage: Passage, text = passage.text): Prose {
    const known = this.#prose.get(passage.date) ?? new Map<string, Prose>();
    const prose = known.get(text) ?? proseOf(text, this.setting(passage));
    this.#prose.set(passage.date, known.set(text, prose));
    return prose;
  }

  row(passage: Passage): Row {
    const row = this.#rows.get(passage) ?? rowOf(passage, this.setting(passage), this.#onlyDeprecates);
    this.#rows.set(passage, row);
    return row;
  }

  setting({ date }: Passage): Setting {
    return { date, order: this.#order };
  }

  topic(passage: Passage): Topic {
    return this.#topicOf.get(passage) ?? { title: '', isTop: false, passages: [passage] };
  }

  isStock(passage: Passage, heading: string): boolean {
    const words = wordsIn(this.prose(passage, heading).words);
    return words.length > 0 && words.every((word) => STOCK.test(word) && !/\d/.test(word));
  }

  #group(passages: readonly Passage[]): void {
    const open = new Map<string, Topic>();
    const outermost = new Set(passages.map(({ headings }) => headings[0]).filter(Boolean));
    let last: { headings: readonly string[]; topic: Topic } | undefined;
    for (const passage of passages) {
      const { headings, kind } = passage;
      if (last?.headings !== headings) {
        const depth = headings.findLastIndex((heading, index) => index === 0 || !this.isStock(passage, heading)) + 1;
        const key = headings.slice(0, depth).join('\n');
        const isNew = kind === 'heading' && depth === headings.length;
        const isTop =
          depth === 0 || (depth === 1 && (outermost.size === 1 || this.topics.every(({ title }) => title === '')));
        const topic = (isNew ? undefined : open.get(key)) ?? { title: headings[depth - 1] ?? '', isTop, passages: [] };
        if (topic.passages.length === 0) this.topics.push(topic);
        open.set(key, topic);
        last = { headings, topic };
      }
      last.topic.passages.push(passage);
      this.#topicOf.set(passage, last.topic);
    }
  }
}
