// The least that the job could cost with undici: fetch each URL, look at one header, parse the body, keep nothing.
import { readFileSync } from 'node:fs';
import { Agent, request } from 'undici';

const dispatcher = new Agent({ connections: 4 });
const urls = JSON.parse(readFileSync(process.argv[2], 'utf8'));
let found = 0;

async function work() {
  for (let url = urls.pop(); url; url = urls.pop()) {
    const { headers, body } = await request(url, { dispatcher });
    if ((await body.json()).meta.deprecation ?? headers.deprecation) found += 1;
  }
}

await Promise.all(Array.from({ length: 200 }, work));
await dispatcher.close();
console.log(found);
