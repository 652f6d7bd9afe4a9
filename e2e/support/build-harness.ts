import { build } from 'vite';

/** Bundles the built library as a portal would, on React's development build so that StrictMode does its worst. */
export default async function buildHarness() {
  await build({
    configFile: false,
    logLevel: 'error',
    base: '/harness/',
    publicDir: false,
    define: { 'process.env.NODE_ENV': '"development"' },
    build: {
      outDir: '.cache/harness',
      rolldownOptions: { input: 'e2e/harness/main.jsx', output: { entryFileNames: 'main.js' } },
    },
  });
}
