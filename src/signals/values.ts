import type { Evidence, Hop } from './types.js';

export type JsonObject = Readonly<Record<string, unknown>>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isList(value: unknown): value is readonly unknown[] {
  return Array.isArray(value);
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

const MAX_DEPTH = 12;
const MAX_VALUES = 500;

export interface Leaf {
  path: string;
  /** The nearest object key above the value. */
  key: string;
  value: string;
}

/** The scalars inside a JSON value, to a bounded depth and count. */
export function leavesOf(root: unknown, rootPath: string, skip: (key: string) => boolean = () => false): Leaf[] {
  const leaves: Leaf[] = [];
  const visit = (value: unknown, path: string, key: string, depth: number): void => {
    if (depth > MAX_DEPTH || leaves.length >= MAX_VALUES) return;
    if (typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean') {
      leaves.push({ path, key, value: String(value) });
    } else if (isList(value)) {
      for (const [index, item] of value.slice(0, MAX_VALUES).entries())
        visit(item, `${path}[${index}]`, key, depth + 1);
    } else if (isObject(value)) {
      for (const [name, item] of Object.entries(value)) {
        if (!skip(name)) visit(item, path ? `${path}.${name}` : name, name, depth + 1);
      }
    }
  };
  visit(root, rootPath, rootPath.slice(rootPath.lastIndexOf('.') + 1), 0);
  return leaves;
}

/** A JSON value as evidence. JSON.stringify would overflow the stack on deep nesting. */
export function show(value: unknown): string {
  const leaves = leavesOf(value, '');
  return leaves.map(({ path, value }) => (/[^\d[\]]/.test(path) ? `${path}: ${value}` : value)).join(', ');
}

/** `sunsetDate`, `SUNSET_DATE` and `x-sunset-date` as lower-case words. */
export function wordsOf(name: string): string {
  return name
    .replace(/([a-z\d])([A-Z])/g, '$1 $2')
    .replace(/[^A-Za-z\d]+/g, ' ')
    .trim()
    .toLowerCase();
}

export function isFalse(value: string): boolean {
  return /^["']?(?:|false|\?0|0|f|n|no|off|none|null|nil|undefined|never|n\/a|-|\[\]|active|stable|current|supported|ok|ga|not[ _-]?(?:deprecated|set|planned|scheduled|applicable))["']?$/i.test(
    value.trim(),
  );
}

export function isTrue(value: string): boolean {
  return /^["']?(?:true|\?1|1|t|y|yes|on)["']?(?: ?[,;]|$)/i.test(value.trim());
}

export function headerValues({ headers }: Hop, wanted: string): string[] {
  return headers.filter(([name]) => name === wanted).map(([, value]) => value);
}

export function headerSource(name: string): string {
  return `header ${name.toLowerCase().replace(/\b(?:api\b|[a-z])/g, (start) => start.toUpperCase())}`;
}

export function seenAt({ path, value }: Leaf): Evidence {
  return { source: `body ${path}`.trim(), value };
}
