// 50 loopback origins with 1 KB JSON bodies, where one path in ten is deprecated. Prints the ports, and takes webhooks.
import { once } from 'node:events';
import { createServer } from 'node:http';

const body = JSON.stringify({
  data: Array.from({ length: 16 }, (_, id) => ({ id, name: `item number ${id}`, status: 'paid', total: 1000 + id })),
  meta: { page: 1 },
}).padEnd(1024);
const plain = { 'content-type': 'application/json', 'content-length': body.length };
const deprecated = {
  ...plain,
  deprecation: '@1761955200',
  sunset: new Date(Date.now() + 200 * 86_400_000).toUTCString(),
  link: '<https://docs.example.com/migrate>; rel="deprecation"',
};
let looks = 0;

function answer(request, response) {
  if (request.url === '/count') return response.end(String(looks));
  if (request.method === 'POST') return request.resume().on('end', () => response.end('ok'));
  looks += 1;
  response.writeHead(200, request.url.endsWith('0') ? deprecated : plain).end(body);
}

const servers = Array.from({ length: 50 }, () => createServer(answer).listen(0, '127.0.0.1'));
await Promise.all(servers.map((server) => once(server, 'listening')));
console.log(JSON.stringify(servers.map((server) => server.address().port)));
process.stdin.resume().on('end', () => process.exit());
