import { once } from 'node:events';
import http from 'node:http';
import https from 'node:https';
import net from 'node:net';
import { simpleParser } from 'mailparser';
import { generate } from 'selfsigned';
import { SMTPServer } from 'smtp-server';
import { onTestFinished } from 'vitest';

export async function listen(server) {
  const sockets = new Set<net.Socket>();
  server.on('connection', (socket) => sockets.add(socket.on('error', () => {})));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });
  return server.address().port;
}

/** Answers with `reply`: an object `{ status, headers, body }`, or a function that returns one or answers by itself. */
export async function serve(reply = {}, tls = undefined) {
  const server = { reply, requests: [], url: '' };
  const handler = async (request, response) => {
    const chunks = await request.toArray().catch(() => null);
    if (!chunks) return;
    const seen = {
      method: request.method,
      url: request.url,
      headers: request.headers,
      body: Buffer.concat(chunks).toString(),
      socket: request.socket,
    };
    server.requests.push(seen);
    const answer = typeof server.reply === 'function' ? await server.reply(seen, response) : server.reply;
    if (!answer) return;
    const { status = 200, headers = {}, body = {} } = answer;
    response.writeHead(status, { 'content-type': 'application/json', ...headers });
    response.end(typeof body === 'string' || Buffer.isBuffer(body) ? body : JSON.stringify(body));
  };
  const port = await listen(tls ? https.createServer(tls, handler) : http.createServer(handler));
  server.url = `${tls ? 'https' : 'http'}://127.0.0.1:${port}`;
  return server;
}

/** A Slack or webhook receiver. `refuse` may return a reply that turns a message down. */
export async function inbox() {
  const box = { messages: [], requests: [], refuse: null, url: '' };
  const server = await serve((request) => {
    const refusal = box.refuse?.(request);
    if (!refusal) box.messages.push(JSON.parse(request.body));
    return refusal || { body: 'ok' };
  });
  return Object.assign(box, {
    url: `${server.url}/services/T0SECRET1/B0SECRET2/hookSecret0123456789`,
    requests: server.requests,
  });
}

/** A mail server. `refuse` and `refuseRecipient` may return an SMTP reply code. */
export async function mailbox(options = {}) {
  const box = { messages: [], tried: [], logins: [], refuse: null, refuseRecipient: null, port: 0, url: '' };
  const errorOf = (responseCode) =>
    responseCode ? Object.assign(new Error('no thanks'), { responseCode }) : undefined;
  const server = new SMTPServer({
    authOptional: true,
    allowInsecureAuth: true,
    disableReverseLookup: true,
    disabledCommands: options.key ? [] : ['STARTTLS'],
    onAuth({ username, password }, { secure }, done) {
      box.logins.push({ username, password, secure });
      done(null, { user: username });
    },
    onRcptTo: ({ address }, _, done) => done(errorOf(box.refuseRecipient?.(address))),
    async onData(stream, { envelope, secure }, done) {
      const recipients = envelope.rcptTo.map(({ address }) => address);
      const mail = Object.assign(await simpleParser(stream), { recipients, secure });
      const error = errorOf(box.refuse?.(mail));
      box.tried.push(mail);
      if (!error) box.messages.push(mail);
      done(error);
    },
    ...options,
  });
  server.on('error', () => {});
  box.port = await listen(server.server);
  box.url = `smtp://127.0.0.1:${box.port}`;
  return box;
}

/** A forward proxy that only ever connects to loopback. */
export async function proxy(credentials = undefined) {
  const seen = [];
  const refuses = ({ headers }) => credentials && headers['proxy-authorization'] !== `Basic ${btoa(credentials)}`;
  const server = http.createServer((request, response) => {
    seen.push(request.url);
    if (refuses(request)) return response.writeHead(407).end();
    const { port, pathname, search } = new URL(request.url);
    const options = {
      host: '127.0.0.1',
      port,
      path: pathname + search,
      method: request.method,
      headers: request.headers,
    };
    request.pipe(
      http
        .request(options, (answer) => answer.pipe(response.writeHead(answer.statusCode, answer.headers)))
        .on('error', () => response.destroy()),
    );
  });
  server.on('connect', (request, socket) => {
    seen.push(`CONNECT ${request.url}`);
    if (refuses(request)) return socket.end('HTTP/1.1 407 Proxy Authentication Required\r\n\r\n');
    const upstream = net.connect(Number(request.url.split(':')[1]), '127.0.0.1', () => {
      socket.write('HTTP/1.1 200 OK\r\n\r\n');
      socket.pipe(upstream).pipe(socket);
    });
    upstream.on('error', () => socket.destroy());
  });
  return { seen, url: `http://127.0.0.1:${await listen(server)}` };
}

/** A loopback address on which nothing listens. */
export async function closedUrl() {
  const server = net.createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return `http://127.0.0.1:${port}`;
}

/** A new authority, and a certificate from it that serves for 127.0.0.1 and as a client's. */
export async function certificates() {
  const common = { keyType: 'ec', algorithm: 'sha256' };
  const authority = await generate([{ name: 'commonName', value: `test authority ${Math.random()}` }], {
    ...common,
    extensions: [{ name: 'basicConstraints', cA: true }],
  });
  const leaf = await generate([{ name: 'commonName', value: 'leaf' }], {
    ...common,
    ca: { key: authority.private, cert: authority.cert },
    extensions: [{ name: 'subjectAltName', altNames: [{ type: 7, ip: '127.0.0.1' }] }],
  });
  return { ca: authority.cert, cert: leaf.cert, key: leaf.private };
}

export function sunsetAt(time, headers = {}) {
  return { headers: { sunset: new Date(time).toUTCString(), ...headers } };
}
