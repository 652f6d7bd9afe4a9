import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import type * as Proxy from './src/proxy/index.js';
import { countyTables } from './tooling/county-tables.js';
import { element, modules } from './tooling/library-build.js';

export default defineConfig(({ mode, command }) => {
  if (mode === 'modules') return modules;
  if (mode === 'element') return element;

  const upstream = command === 'serve' ? process.env.LOST_UPSTREAM : undefined;
  return {
    base: './',
    define: { 'import.meta.env.HAS_LOST_UPSTREAM': Boolean(upstream) },
    build: { outDir: 'dist-demo', chunkSizeWarningLimit: 1000 },
    optimizeDeps: { entries: 'index.html' },
    plugins: [
      react(),
      countyTables(),
      {
        name: 'lost-upstream',
        async configureServer(server) {
          if (!upstream) return;
          // Loaded through Vite, since the source finds its countries with import.meta.glob.
          const { createLostProxy } = (await server.ssrLoadModule('/src/proxy/index.ts')) as typeof Proxy;
          server.middlewares.use('/lost', createLostProxy({ upstream }).listener);
        },
      },
    ],
  };
});
