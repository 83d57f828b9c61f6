import { readJsonNotice, SUNSET_NAME } from '../signals/facts.js';
import { linkTo } from '../signals/links.js';
import { noticesOf } from '../signals/notices.js';
import type { Clue, Notice } from '../signals/types.js';
import { isFalse, isList, isObject, show, wordsOf, type JsonObject } from '../signals/values.js';
import { parametersOf, resolve, type Listed } from './openapi-document.js';

const MAX_SCHEMAS = 200;

function extensionClues(holder: JsonObject): (Clue & { isSunset: boolean })[] {
  return Object.entries(holder).flatMap(([key, raw]) => {
    if (!key.startsWith('x-')) return [];
    const name = wordsOf(key.slice(2));
    const isSunset = SUNSET_NAME.test(name);
    const value =
      key === 'x-github' && isObject(raw)
        ? { deprecationDate: raw.deprecationDate, removalDate: raw.removalDate }
        : raw;
    if ((!isSunset && !/deprecat|^github$/.test(name)) || isFalse(show(value))) return [];
    return [
      {
        role: 'notice' as const,
        source: `description ${key}`,
        value: show(value),
        ...readJsonNotice(value, name),
        isSunset,
      },
    ];
  });
}

/** `deprecated: true` makes a notice, and so does a sunset date alone. Other extensions only add their dates. */
function cluesOn(holders: readonly JsonObject[], subject: string | null): Clue[] {
  const flagged = holders.some(({ deprecated, 'x-deprecated': extension }) =>
    [deprecated, extension].some((flag) => flag === true || flag === 'true'),
  );
  const extensions = holders.flatMap(extensionClues);
  if (!flagged && !extensions.some(({ isSunset }) => isSunset)) return [];
  const links = holders.flatMap(({ externalDocs }) =>
    isObject(externalDocs) && typeof externalDocs.url === 'string' ? linkTo('deprecation', externalDocs.url) : [],
  );
  const flag: Clue[] = flagged ? [{ role: 'notice', source: 'description', value: 'deprecated: true' }] : [];
  return [...flag, ...extensions].map((clue) => ({ ...clue, subject, links: [...(clue.links ?? []), ...links] }));
}

/** The top-level properties of a request body, through `allOf` and the like, which may form cycles. */
function bodyProperties(
  document: JsonObject,
  { operation }: Listed,
  parameters: readonly JsonObject[],
): Map<string, JsonObject> {
  const content = resolve(document, operation.requestBody)?.content;
  const media = [
    ...Object.values(isObject(content) ? content : {}),
    ...parameters.filter((parameter) => parameter.in === 'body'),
  ];
  const queue = media.filter(isObject).map(({ schema }) => schema);
  const properties = new Map<string, JsonObject>();
  for (let index = 0; index < Math.min(queue.length, MAX_SCHEMAS); index += 1) {
    const schema = resolve(document, queue[index]) ?? {};
    for (const [name, raw] of Object.entries(isObject(schema.properties) ? schema.properties : {})) {
      if (!properties.has(name)) properties.set(name, resolve(document, raw) ?? {});
    }
    queue.push(
      ...[schema.allOf, schema.oneOf, schema.anyOf].flatMap((parts) =>
        isList(parts) ? parts.slice(0, MAX_SCHEMAS) : [],
      ),
    );
  }
  return properties;
}

/** The notices on an operation and on those of its parameters that the team uses, and the names that it does not have. */
export function noticesOn(
  document: JsonObject,
  listed: Listed,
  used: readonly string[],
): { notices: Notice[]; unknown: string[]; known: string[] } {
  const clues = cluesOn([listed.operation, listed.item], null);
  if (used.length === 0) return { notices: noticesOf(clues), unknown: [], known: [] };
  const parameters = parametersOf(document, listed);
  const properties = bodyProperties(document, listed, parameters);
  const unknown: string[] = [];
  for (const name of used) {
    const parameter =
      parameters.find(
        (each) => each.name === name || (each.in === 'header' && show(each.name).toLowerCase() === name.toLowerCase()),
      ) ?? properties.get(name);
    if (parameter) clues.push(...cluesOn([parameter, resolve(document, parameter.schema) ?? {}], `parameter ${name}`));
    else unknown.push(name);
  }
  return {
    notices: noticesOf(clues),
    unknown,
    known: [...parameters.map(({ name }) => show(name)), ...properties.keys()],
  };
}
