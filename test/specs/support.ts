import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { readOpenApi } from '../../src/specs/openapi.js';

export function description(paths, more = {}) {
  return {
    openapi: '3.1.0',
    info: { title: 'Billing API', version: '1' },
    servers: [{ url: 'https://api.example.com/v1' }],
    paths,
    ...more,
  };
}

export const SDL = `
  type Query { products(first: Int, sort: Sort, order: String @deprecated(reason: "Use sort."), where: Where): [Product], shop: String @deprecated }
  input Where { tag: String @deprecated(reason: "Use tags.") }
  enum Sort { NEW, OLD @deprecated(reason: "Gone soon.") }
  type Product { title: String, price: Int @deprecated(reason: "Use cost. Removal on 2077-04-01 UTC."), sku: String @deprecated }
`;

/** Each operation as its name and verdict. */
export function verdicts({ operations }) {
  const day = (time) => (time === null ? '-' : new Date(time).toISOString().slice(0, 10));
  const noticeText = ({ subject, deprecatedAt, sunsetAt }) =>
    `${subject ?? 'deprecated'} ${day(deprecatedAt)} ${day(sunsetAt)}`;
  return Object.fromEntries(
    operations.map(({ name, reading }) => [
      name,
      reading.blind?.reason ?? (reading.notices.map(noticeText).join('; ') || 'active'),
    ]),
  );
}

export const FILES = fileURLToPath(new URL('files/', import.meta.url));
export const file = (name) => readFileSync(FILES + name, 'utf8');

export function described(document, ...selectors) {
  return readOpenApi(
    typeof document === 'string' ? document : JSON.stringify(document),
    selectors.map((each) => ({ parameters: [], ...(typeof each === 'string' ? { operation: each } : each) })),
  );
}

export const read = (document, ...selectors) => verdicts(described(document, ...selectors));
