import { defineConfig } from 'vitest/config';
import { placeTables } from './tooling/place-tables.js';
import { trimXmlParser } from './tooling/trim-xml-parser.js';

export default defineConfig({
  plugins: [placeTables(), trimXmlParser()],
  test: {
    include: ['{src,mocks}/**/*.test.{ts,tsx}'],
    reporters: 'dot',
    testTimeout: 20_000,
    hookTimeout: 60_000,
    server: { deps: { inline: ['fast-xml-parser'] } },
  },
});
