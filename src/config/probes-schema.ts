import { z } from 'zod';
import {
  httpUrl,
  inheritedFields,
  listOf,
  map,
  mentions,
  name,
  parsed,
  refuse,
  requestFields,
  text,
} from './fields.js';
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
      map({
        operation: selector,
        parameters: listOf(text).default([]).describe('The parameters that the team sends'),
        fields: listOf(text).optional().describe('The response fields that the team reads'),
      }),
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

const usedName = parsed((value) => {
  const line = value.trim().replace(/\s+/g, ' ');
  if (!/^\P{Cc}{1,200}$/u.test(line)) refuse('it must be 1 to 200 characters, with no control characters');
  if (/^(?:[a-z]+ )?https?:\/\//i.test(line))
    refuse('write an endpoint as its method and path, as in "POST /v1/summaries"');
  return /[\p{L}\d]/u.test(line) ? line : refuse('it must have a letter or a digit');
});

const uses = listOf(
  z.union([
    map({ name: usedName, also: listOf(usedName).default([]).describe('Other names that the provider has for it') }),
    usedName.transform((only) => ({ name: only, also: [] as string[] })),
  ]),
);

const domain = parsed((value) => {
  const host = value
    .trim()
    .toLowerCase()
    .replace(/^\*?[@.]/, '');
  return /^[a-z\d-]+(?:\.[a-z\d-]+)+$/.test(host) ? host : refuse(`"${value}" is not a domain such as example.com`);
});

const announcement = map({
  url: httpUrl.optional().describe('A page, a feed or a JSON list'),
  file: text.optional().describe('A document or a saved .eml, relative to this file'),
  from: domain.optional().describe('Mail from this domain and its subdomains, in the mailbox'),
  section: text.optional().describe('Read only what stands under this heading'),
  about: usedName.optional().describe('The name that "this endpoint" means there'),
  ...requestFields,
})
  .refine(({ url, file, from }) => [url, file, from].filter(Boolean).length === 1, 'give one of url, file and from')
  .refine((entry) => !entry.from || Object.keys(entry).length === 1, 'from takes no other key');

const announcements = listOf(z.union([announcement, httpUrl.transform((url): AnnouncementEntry => ({ url }))]));

/** Each probe is checked on its own, so that one bad probe does not hide the faults of the others. */
export const apiSchema = map({
  name,
  baseUrl: httpUrl.optional().describe('Its path is kept'),
  probes: z.unknown().optional(),
  openapi: openapi.optional(),
  graphql: graphql.optional(),
  uses: uses.optional().describe('What your code depends on, as the provider names it'),
  announcements: announcements.optional().describe('Where the provider announces'),
  mention: mentions.optional().describe('The Slack users or groups to ping from 30 days on'),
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

export type AnnouncementEntry = z.output<typeof announcement>;
export type ApiEntry = z.output<typeof apiSchema>;
export type ProbeEntry = z.output<typeof probeSchema>;
