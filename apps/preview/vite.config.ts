import { defineConfig } from 'vite';

export default defineConfig({
  // Relative, so that the built app works from any folder of a static host.
  base: './',
  worker: { format: 'es' },
  build: { target: 'es2023', assetsInlineLimit: 0, modulePreload: { polyfill: false } },
});
