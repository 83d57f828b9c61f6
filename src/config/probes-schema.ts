import { z } from 'zod';
import { httpUrl, inheritedFields, listOf, map, name, parsed, refuse, requestFields, text } from './fields.js';
import { parseDay } from './units.js';

/** What the team knows from elsewhere, such as an email. */
const declaredFields = {
  sunset: parsed(parseDay).optional().describe('A sunset date known from elsewhere'),
  deprecated: parsed(parseDay).optional().describe('A deprecation date known from elsewhere'),
  link: httpUrl.optional().describe('Where to read about the migration'),
};

export const probeSchema = map({
  name: name.optional().describe('The id is API/NAME; without a name, one is made from the path'),
  path: z.string().optional().describe("Added to the API's baseUrl"),
  url: httpUrl.optional(),
  ...declaredFields,
  ...inheritedFields,
});

const selector = parsed((value) => {
  const line = value.trim().replace(/\s+/g, ' ');
  return /^(?:(?:get|put|post|delete|options|head|patch|trace|\*) [/*].*|\P{Cc}+)$/iu.test(line) &&
    !/^\S+ https?:/.test(line)
    ? line
    : refuse('write an operation as "POST /invoices", as an operationId, or as all');
});

const openapi = map({
  url: text.optional().describe('Where the description is published'),
  file: text.optional().describe('A description on disk, relative to this file'),
  operations: listOf(
    z.union([
      map({ operation: selector, parameters: listOf(text).default([]).describe('The parameters that the team sends') }),
      selector.transform((operation) => ({ operation, parameters: [] as string[] })),
    ]),
  )
    .refine((list) => list.length > 0, 'list the operations that the team uses, or write all')
    .describe('"POST /invoices", an operationId, a pattern with *, or all'),
  ...requestFields,
}).refine(({ url, file }) => (url === undefined) !== (file === undefined), 'give either url or file');

const graphql = map({
  url: text.optional().describe("The endpoint to introspect; the API's baseUrl by default"),
  schema: text.optional().describe('An SDL file to read in place of introspection'),
  queries: listOf(text).describe("The team's query files, folders or patterns, relative to this file"),
  ...requestFields,
});

/** Each probe is checked on its own, so that one bad probe does not hide the faults of the others. */
export const apiSchema = map({
  name,
  baseUrl: httpUrl.optional().describe('Its path is kept'),
  probes: z.unknown().optional(),
  openapi: openapi.optional(),
  graphql: graphql.optional(),
  ...declaredFields,
  ...inheritedFields,
});

export const probesFileSchema = map({ apis: z.unknown().optional() });

/** The three above as one, for editors. A probe can be written as its path or URL alone. */
export function wholeProbesSchema(): z.ZodType {
  return map({
    apis: listOf(apiSchema.extend({ probes: listOf(z.union([probeSchema, z.string()])).optional() })).optional(),
  });
}

export type ApiEntry = z.output<typeof apiSchema>;
export type ProbeEntry = z.output<typeof probeSchema>;
