import { defineConfig } from 'vitest/config';
import { placeTables } from './tooling/place-tables.js';

const ALL = '{src,mocks}/**/*.test.{ts,tsx}';
const WITH_SOCKETS = 'src/{proxy,list,tables,bulk}/**/*.test.ts';

export default defineConfig({
  plugins: [placeTables()],
  test: {
    projects: [
      {
        extends: true,
        test: { name: 'model', include: [ALL], exclude: [WITH_SOCKETS], setupFiles: ['tooling/no-real-time.ts'] },
      },
      { extends: true, test: { name: 'node', include: [WITH_SOCKETS] } },
    ],
    // Importing the source anew for each file took a quarter of the time, so a worker's files share their modules.
    // `vi.mock` is then unreliable. Replace a member instead, and put it back when the test ends.
    isolate: false,
    // Vitest leaves one core idle by default, which is half of a small machine.
    maxWorkers: '100%',
    reporters: 'dot',
    testTimeout: 20_000,
    hookTimeout: 60_000,
  },
});
