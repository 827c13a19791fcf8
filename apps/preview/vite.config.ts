import { defineConfig } from 'vite';

export default defineConfig({
  // Relative, so that the built app works from any folder of a static host.
  base: './',
  assetsInclude: ['**/*.p3d'],
  worker: { format: 'es' },
  // three.js alone is over the usual limit, and is fetched only for the cockpit.
  build: {
    target: 'es2023',
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 900,
    modulePreload: { polyfill: false },
  },
});
