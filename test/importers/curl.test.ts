import { expect, test } from 'vitest';
import { fixture, imported } from './support.js';

const HOME = 'https://api.tillbox.example';

test.each([
  fixture('i08-key-as-user.txt'),
  `curl -u sk_hunter2: '${HOME}/v1/payouts?limit=3'`,
  `curl -H 'Authorization: Basic ${btoa('hunter2:')}' '${HOME}/v1/payouts?limit=3'`,
  'curl https://hunter2:@api.tillbox.example/v1/payouts?limit=3',
])('a key given as the user needs no password: %s', (command) => {
  const { lines, variables, requests } = imported(command);
  expect([lines, variables]).toEqual([[`GET ${HOME}/v1/payouts?limit=3`], ['TILLBOX_KEY']]);
  expect(requests[0].headers.authorization).toBe(`Basic ${btoa('TILLBOX_KEY:')}`);
});

test("a variable in the host stays one, and the shell's names are kept", () => {
  expect(imported(fixture('i09-variable-host.txt')).apis).toMatchObject([
    { baseUrl: 'https://${SHOP}.tillbox.example', auth: { header: { 'x-shop-access-token': '${SHOP_TOKEN}' } } },
  ]);
});

test('a word that is no URL is no host', () => {
  const { lines, uses, apis } = imported(fixture('i10-stray-words.txt'));
  expect([lines, uses, apis.length]).toEqual([[`GET ${HOME}/v1/me`], ['POST /v1/render'], 1]);
});

test('options after a lost backslash are read, with a warning', () => {
  const { lines, uses, said } = imported(fixture('i11-lost-backslash.txt'));
  expect([lines, uses]).toEqual([[], ['POST /v1/uploads/up_1/finish']]);
  expect(said).toContain('Warning: line 2 starts with an option');
});

test('a command inside a script keeps its headers', () => {
  expect(imported(fixture('i12-curl-in-script.txt')).requests).toMatchObject([
    { url: `${HOME}/v1/me`, headers: { authorization: 'Bearer TILLBOX_TOKEN', 'till-version': '2026-01-01' } },
  ]);
});

test.each([
  `curl --tls-max 1.2 --retry 3 --proto =https ${HOME}/v1/me`,
  `curl --connect-time 2.5 --some-new-option 1.2 stray out.json $FLAGS ${HOME}/v1/me`,
  `curl -s 2>/dev/null >me.json ${HOME}/v1/me 2>&1`,
  `if ! /usr/bin/curl -f ${HOME}/v1/me; then echo "curl ${HOME}/v1/other failed"; fi`,
  `# Don't curl ${HOME}/v1/other\nBASE="${HOME}"\nexport V=v1\nme="$(curl "$BASE/$V/me")"`,
  `curl "\${BASE:-${HOME}}/v1/me"`,
  `You'll need curl for this.\n\n\`\`\`sh\ncurl ${HOME}/v1/me\n\`\`\`\n\nThat's all.`,
  'curl -H "X-Key: hunter2" http://api.tillbox.example/v1/me',
  'curl api.tillbox.example/v1/me',
])('one probe is made of %j', (script) => {
  const { lines, apis } = imported(script);
  expect([lines, apis.length]).toEqual([[`GET ${HOME}/v1/me`], 1]);
});

test.each(['--next', '-:'])('%s starts a request with options of its own', (next) => {
  const { requests, uses } = imported(`curl -u a:hunter2 -d a=1 ${HOME}/v1/payouts ${next} https://b.example/rates`);
  expect([requests, uses]).toMatchObject([[{ url: 'https://b.example/rates' }], ['POST /v1/payouts']]);
  expect(requests[0].headers).toEqual({});
});

test.each([
  ['https://your-shop.tillbox.example/me', 'https://${TILLBOX_SUBDOMAIN}.tillbox.example'],
  ['https://<shop>.tillbox.example/me', 'https://${TILLBOX_SHOP}.tillbox.example'],
  ['https://SHOP_NAME.tillbox.example/me', 'https://${TILLBOX_SUBDOMAIN}.tillbox.example'],
  ['$TILLBOX_URL/me', '${TILLBOX_URL}'],
  ['https://my.tillbox.example/me', 'https://my.tillbox.example'],
])('the credentials for %s go to %s', (url, baseUrl) => {
  expect(imported(`curl -u a:hunter2 ${url}`).apis[0].baseUrl).toBe(baseUrl);
});

test("a chat completion is watched by its model on the provider's page, and needs no key", () => {
  const { apis, variables, said } = imported(`curl https://api.openai.com/v1/chat/completions \\
    -H "Authorization: Bearer $OPENAI_API_KEY" \\
    -d '{ "model": "heron-2-mini", "messages": [{ "role": "user", "content": "curl https://b.example/x" }] }'`);
  expect(apis).toEqual([
    {
      name: 'openai',
      baseUrl: 'https://api.openai.com',
      uses: ['heron-2-mini', 'POST /v1/chat/completions'],
      announcements: [expect.stringContaining('deprecations')],
    },
  ]);
  expect(variables).toEqual([]);
  expect(said).toContain("openai will be heard through OpenAI's announcements.");
});

test.each([
  ['/v1/speech -F model="heron-1" -F file=@a.mp3', ['heron-1', 'POST /v1/speech']],
  [`/v1/speech --json '{"voice": {"model_id": "heron-1"}}'`, ['heron-1', 'POST /v1/speech']],
  ['/v1/models/heron-2.5:write?key=hunter2 -d @a.json', ['heron-2.5', 'POST /v1/models/{model}:write']],
  ['/hooks/T0123ABCD/hunter2XyZhunter2AbCdEfGh -d a', ['POST /hooks/{id}/{id}']],
  ['/v1/files/file-abc123', ['GET /v1/files/{id}']],
  ['/v1/files/$id/text', ['GET /v1/files/{id}/text']],
  ['/v1/keys.revoke', ['GET /v1/keys.revoke']],
  ['/v1/vans -H "X-HTTP-Method-Override: DELETE"', ['GET /v1/vans']],
  ['/?Action=TerminateVans', ['TerminateVans']],
  ['/v1/vans --aws-sigv4 aws:amz -u a:hunter2', ['GET /v1/vans']],
])('%s is not called, and is watched as %j', (rest, names) => {
  const { lines, uses } = imported(`curl ${HOME}${rest}`);
  expect([lines, uses]).toEqual([[], names]);
});

test('a model that cannot be seen is said to be missing', () => {
  const { uses, said } = imported(`curl ${HOME}/v1/chat -d "{\\"model\\": \\"$MODEL\\"}"`);
  expect(uses).toEqual(['POST /v1/chat']);
  expect(said).toContain('Missing: a model that is named by a variable');
});

test('an open quote is an error with its line', () => {
  expect(() => imported(`\ncurl "${HOME}/v1/me`)).toThrow('on line 2 has a quote that is never closed');
});
