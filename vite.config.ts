import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import type * as Proxy from './src/proxy/index.js';
import { placeTables } from './tooling/place-tables.js';
import { QUIET, element, modules } from './tooling/library-build.js';

export default defineConfig(({ mode, command }) => {
  if (mode === 'modules') return modules;
  if (mode === 'element') return element;

  const upstream = command === 'serve' ? process.env.LOST_UPSTREAM : undefined;
  const addresses = process.env.LOST_ADDRESSES || undefined;
  return {
    base: './',
    define: {
      'import.meta.env.HAS_LOST_UPSTREAM': Boolean(upstream),
      'import.meta.env.HAS_LOST_ADDRESSES': Boolean(addresses),
    },
    build: { outDir: 'dist-demo', chunkSizeWarningLimit: 1000, rolldownOptions: { checks: QUIET } },
    optimizeDeps: { entries: 'index.html' },
    plugins: [
      react(),
      placeTables(),
      {
        name: 'lost-upstream',
        async configureServer(server) {
          if (!upstream) return;
          // Through Vite, since the proxy's list of counties comes from the plugin above.
          const { createLostProxy } = (await server.ssrLoadModule('/src/proxy/index.ts')) as typeof Proxy;
          server.middlewares.use('/lost', createLostProxy({ upstream, addresses }).listener);
        },
      },
    ],
  };
});
