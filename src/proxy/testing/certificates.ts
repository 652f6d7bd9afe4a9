import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** A private CA, and a loopback server's and a client's certificate from it. */
export function makeCertificates() {
  const folder = mkdtempSync(join(tmpdir(), 'lost-proxy-'));
  const path = (name) => join(folder, name);
  const make = (name, more) => {
    const request = `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 1 -subj /CN=${name} -keyout ${name}.key -out ${name}.pem`;
    execFileSync('openssl', `${request} ${more}`.trim().split(' '), { cwd: folder, stdio: 'pipe' });
    return { cert: readFileSync(path(`${name}.pem`)), key: readFileSync(path(`${name}.key`)) };
  };
  const ca = make('ca', '').cert;
  const signed = '-CA ca.pem -CAkey ca.key -addext basicConstraints=CA:FALSE';
  const server = make('server', `${signed} -addext subjectAltName=IP:127.0.0.1`);
  const client = make('client', signed);
  const demanding = { ...server, ca, requestCert: true, rejectUnauthorized: true };
  return { ca, server, client, demanding, path, remove: () => rmSync(folder, { recursive: true }) };
}
