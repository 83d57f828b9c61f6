// undici's index also loads fetch, WebSocket, caches and mocks, at twice the time and memory of the three classes
// that we use. Its version is pinned, and every HTTP test goes through these paths.
import { createRequire } from 'node:module';
import type * as Undici from 'undici';

const require = createRequire(import.meta.url);

export const Agent = require('undici/lib/dispatcher/agent.js') as typeof Undici.Agent;
export const Pool = require('undici/lib/dispatcher/pool.js') as typeof Undici.Pool;
export const ProxyAgent = require('undici/lib/dispatcher/proxy-agent.js') as typeof Undici.ProxyAgent;

// The index also gives every dispatcher its methods. Of those, ProxyAgent needs this one to open a tunnel.
Object.assign(Pool.prototype, { connect: require('undici/lib/api/api-connect.js') as unknown });
