// The package as a portal gets it: packed, and installed outside the checkout.
import { execSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const run = (command, cwd, env) =>
  execSync(command, { cwd, env: { ...process.env, ...env }, encoding: 'utf8', stdio: 'pipe' });

/** Call it at the top of a spec. */
export function usePackedPackage(test) {
  test.describe.configure({ mode: 'default', timeout: 600_000 });
  let outside;
  const packed = {
    tarball: '',
    install(example, packages) {
      const folder = mkdtempSync(join(outside, 'portal-'));
      cpSync(`examples/${example}`, folder, { recursive: true });
      run(`npm install ${packages}`, folder);
      return folder;
    },
  };
  test.beforeAll(() => {
    outside = mkdtempSync(join(tmpdir(), 'portals-'));
    packed.tarball = join(
      outside,
      run(`npm pack --ignore-scripts --silent --pack-destination ${outside}`).trim().split('\n').at(-1),
    );
  });
  test.afterAll(() => rmSync(outside, { recursive: true }));
  return packed;
}

/** The code blocks under a heading of a doc page. */
export function snippets(page, heading) {
  const section = readFileSync(page, 'utf8')
    .split(/^#+ (?=\w)/m)
    .find((text) => text.startsWith(`${heading}\n`));
  return [...section.matchAll(/^```\w+\n([^]*?)^```/gm)].map(([, code]) => code);
}
