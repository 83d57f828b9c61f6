import { dump } from 'js-yaml';
import { oneLine } from '../signals/notices.js';
import type { ApiDraft, Draft } from './draft.js';

function isFilled([, value]: [string, unknown]): boolean {
  return value !== undefined && (typeof value !== 'object' || Object.keys(value ?? {}).length > 0);
}

function item(fields: Record<string, unknown>, indent: string): string[] {
  const yaml = dump([Object.fromEntries(Object.entries(fields).filter(isFilled))], {
    lineWidth: -1,
    quoteStyle: 'double',
  });
  return yaml
    .trimEnd()
    .split('\n')
    .map((line) => indent + line);
}

function apiLines({ name, baseUrl, headers, auth, probes }: ApiDraft, description: string | undefined): string[] {
  const watchAll = description && [
    '    # To watch the operations that a probe cannot call as well:',
    '    # openapi:',
    `    #   file: ${JSON.stringify(description)}`,
    '    #   operations: all',
  ];
  return [
    ...item({ name, baseUrl, headers, auth }, '  '),
    '    # owner: the team that has to act',
    ...(watchAll || []),
    '    probes:',
    ...probes.flatMap(({ name, method, path, headers, comment }) => [
      ...(comment ? [`      # ${oneLine(comment, 100)}`] : []),
      ...item({ name, path, method: method === 'GET' ? undefined : method, headers }, '      '),
    ]),
  ];
}

/** `description` is the path of the OpenAPI file that it came from, as seen from the probe file. */
export function probeFileOf({ apis, variables }: Draft, source: string, description?: string): string {
  return [
    `# Written by "sunsetwatch import" from ${oneLine(source, 100)}. Keep the probes for the calls that you really make.`,
    '# A probe should name a resource that will stay: a deleted record looks like a shutdown.',
    ...(variables.length > 0 ? [`# Set these in the environment or in .env: ${variables.join(', ')}`] : []),
    'apis:',
    ...apis.flatMap((api, index) => [...(index > 0 ? [''] : []), ...apiLines(api, description)]),
    '',
  ].join('\n');
}
