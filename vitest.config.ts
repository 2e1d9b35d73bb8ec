import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  plugins: [svelte({ configFile: false })],
  test: {
    include: ['{test,examples}/**/*.test.ts'],
    exclude: ['test/e2e/**'],
    // Only there to end a hang: no test passes or fails by its speed.
    testTimeout: 60_000,
  },
});
