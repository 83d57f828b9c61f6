import { readFileSync } from 'node:fs';
import tls from 'node:tls';

/** The default authorities and one more. Passing `ca` to Node replaces them, NODE_EXTRA_CA_CERTS included. */
export function defaultTrustWith(ca: string): string[] {
  if ('getCACertificates' in tls && typeof tls.getCACertificates === 'function') {
    return [...(tls.getCACertificates as () => string[])(), ca];
  }
  try {
    return [...tls.rootCertificates, readFileSync(process.env.NODE_EXTRA_CA_CERTS ?? '', 'utf8'), ca];
  } catch {
    return [...tls.rootCertificates, ca];
  }
}
