import { X509Certificate } from 'node:crypto';
import { createSecureContext, type SecureContext } from 'node:tls';
import type { ProxyOptions } from './options.js';

/** Fails now, with the cause, where Node would fail at the first request or not at all. */
export function readTls({ ca, cert, key, passphrase }: NonNullable<ProxyOptions['tls']> = {}): SecureContext {
  if (!cert !== !key) throw new TypeError('A client certificate needs both cert and key.');
  const bytes = (pem: string | Uint8Array | undefined) => (pem === undefined ? undefined : Buffer.from(pem));
  try {
    if (ca !== undefined) new X509Certificate(ca);
  } catch {
    throw new TypeError('ca is not a PEM certificate.');
  }
  try {
    return createSecureContext({ ca: bytes(ca), cert: bytes(cert), key: bytes(key), passphrase });
  } catch (cause) {
    throw new TypeError(`The client certificate or its key cannot be used: ${(cause as Error).message}`, { cause });
  }
}
