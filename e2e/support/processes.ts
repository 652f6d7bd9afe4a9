import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { stripVTControlCharacters } from 'node:util';
import { test as base } from './test.js';

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

export const test = base.extend({
  /** Starts a program, waits until it prints `ready` (by default its URL), and ends it with the test. */
  // eslint-disable-next-line no-empty-pattern
  launch: async ({}, use) => {
    const children = [];
    await use((command, args, { env, cwd, ready = /http:\/\/127\.0\.0\.1:\d+[\w/]*/ } = {}) => {
      const child = spawn(command, args, { cwd, env: { ...process.env, ...env }, detached: true });
      children.push(child);
      let printed = '';
      return new Promise((resolve, reject) => {
        const output = () => stripVTControlCharacters(printed);
        const hear = (chunk) => {
          printed += chunk;
          const url = ready.exec(output())?.[0];
          if (url) resolve({ url, child, output });
        };
        child.stdout.on('data', hear);
        child.stderr.on('data', hear);
        child.on('error', reject).on('close', (code) => reject(new Error(`Exit ${code}: ${printed}`)));
      });
    });
    for (const { pid, exitCode, signalCode } of children)
      if (pid && exitCode === null && !signalCode) process.kill(-pid, 'SIGKILL');
  },

  launchProxy: ({ launch }, use) =>
    use((args, env) => launch('node', ['dist/cli.js', '--port', '0', ...args], { env })),

  // Vite allows one dev server a project unless told otherwise, and the developer may have theirs running.
  npmStart: ({ launch }, use) =>
    use(async (env) =>
      launch('npm', ['start', '--', '--bypass-lock', '--host', '127.0.0.1', '--port', String(await freePort())], {
        // Building the harness sets this, and a developer's shell does not.
        env: { NODE_ENV: undefined, ...env },
      }),
    ),
});
