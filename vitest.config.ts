import { defineConfig } from 'vitest/config';

const ROOTS = '{packages,apps,scripts,testing}';
const SLOW_TEST_MS = 180_000;

/** Tests named `*.<kind>.test.ts` need something that unit tests do not, so each kind is a project. */
const slowProject = (kind: string) => ({
  test: {
    name: kind,
    include: [`${ROOTS}/**/*.${kind}.test.ts`],
    testTimeout: SLOW_TEST_MS,
    hookTimeout: SLOW_TEST_MS,
    expect: { poll: { timeout: SLOW_TEST_MS / 6, interval: 100 } },
  },
});

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          name: 'unit',
          include: [`${ROOTS}/**/*.test.{ts,tsx}`],
          exclude: ['**/node_modules/**', '**/*.{browser,corpus,package}.test.ts'],
          testTimeout: 60_000,
        },
      },
      slowProject('browser'),
      slowProject('corpus'),
      slowProject('package'),
    ],
  },
});
