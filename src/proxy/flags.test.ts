import { expect, test } from 'vitest';
import { readCommand } from './flags.js';

test('it binds to loopback by default', () => {
  expect(readCommand(['--upstream', 'http://a.example'], {})).toMatchObject({ host: '127.0.0.1', port: 8080 });
});

test('flags and variables say the same, and a flag wins', () => {
  const flags =
    '--upstream http://a.example --upstream http://b.example --port 1 --host ::1 --allow-origin https://p.example --allow-redirect *.example --rate-limit 5 --redis redis://r.example --trust-proxy ::1 --timeout 9 --upstream-header 2=X-Key:a,b --ca LICENSE --cert LICENSE --key LICENSE --key-passphrase p'.split(
      ' ',
    );
  const env = {};
  for (let index = 0; index < flags.length; index += 2) {
    const name = `LOST_${flags[index].slice(2).toUpperCase().replaceAll('-', '_')}`;
    env[name] = [env[name], flags[index + 1]].filter(Boolean).join(', ');
  }
  const command = readCommand(flags, { LOST_PORT: '2' });
  expect(readCommand([], env)).toEqual(command);
  expect(command).toMatchObject({
    port: 1,
    options: { rateLimit: 5, upstream: [{ headers: {} }, { headers: { 'X-Key': 'a,b' } }] },
  });
});

test.each([
  ['--port 80a', '--port must be a whole number'],
  ['--ca missing.pem', '--ca must name a readable file (ENOENT)'],
  ['--upstream-header s3cret', 'must look like'],
  ['--upstream-header Key: s3cret', 'has no flag'],
  ['--upstream http://b.example --upstream-header Key:s3cret', 'which upstream'],
  ['--colour', "Unknown option '--colour'"],
])('%s is refused without quoting a secret', (flags, cause) => {
  const read = () => readCommand(`--upstream http://a.example ${flags}`.split(' '), {});
  expect(read).toThrow(cause);
  expect(read).not.toThrow('s3cret');
});
