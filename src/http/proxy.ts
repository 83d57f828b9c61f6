import { BlockList, isIP } from 'node:net';
import type { Environment } from './types.js';

function inRange(host: string, range: string): boolean {
  const [address = '', bits] = range.split('/');
  const family = isIP(address);
  if (family === 0 || family !== isIP(host) || !(Number(bits) <= (family === 4 ? 32 : 128))) return false;
  const list = new BlockList();
  list.addSubnet(address, Number(bits), family === 4 ? 'ipv4' : 'ipv6');
  return list.check(host, family === 4 ? 'ipv4' : 'ipv6');
}

function isExempt(url: URL, noProxy: string): boolean {
  const host = url.hostname.replace(/^\[|\]$/g, '');
  const port = url.port || (url.protocol === 'https:' ? '443' : '80');
  return (noProxy.toLowerCase().match(/[^\s,]+/g) ?? []).some((entry) => {
    if (entry === '*' || entry === host) return true;
    if (/\/\d+$/.test(entry)) return inRange(host, entry);
    const [, name = '', only = port] = /^(?:\*?\.)?\[?(.*?)\]?(?::(\d+))?$/.exec(entry) ?? [];
    return only === port && (host === name || host.endsWith(`.${name}`));
  });
}

/** Proxy addresses are often written without a scheme. */
export function parseProxy(address: string): URL | null {
  const full = /^\w+:\/\//.test(address) ? address : `http://${address}`;
  return URL.canParse(full) ? new URL(full) : null;
}

/** The proxy that the environment names for a URL. Unlike undici's own reader, this one knows address ranges. */
export function proxyFromEnvironment(url: URL, environment: Environment): string | false {
  const read = (name: string): string => environment[name] ?? environment[name.toUpperCase()] ?? '';
  const address = (url.protocol === 'https:' ? read('https_proxy') : '') || read('http_proxy');
  return address !== '' && !isExempt(url, read('no_proxy')) && address;
}
