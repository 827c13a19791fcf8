import { availableParallelism } from 'node:os';
import { defineConfig, type TestProjectInlineConfiguration } from 'vitest/config';

const ROOTS = '{packages,apps,scripts,testing}';
const SLOW_TEST_MS = 180_000;

/** A test named `*.<kind>.test.ts` needs something that unit tests do not, so each kind is a project. */
const KINDS = ['built', 'browser', 'corpus', 'package', 'windows'];

/**
 * A worker runs much code for a short while, on a core that it shares with V8's own threads.
 * So V8 should compile less, and collect seldom.
 */
const V8_FLAGS = [
  '--no-turbo-inlining',
  '--single-threaded-gc',
  '--min-semi-space-size=32',
  '--max-semi-space-size=32',
  '--initial-old-space-size=512',
];

const projectOf = (kind: string): TestProjectInlineConfiguration => ({
  extends: true,
  test: {
    name: kind,
    include: [`${ROOTS}/**/*.${kind}.test.ts`],
    isolate: kind === 'corpus' || kind === 'package',
    // Packing builds `dist` afresh, under any test that runs meanwhile.
    ...(kind === 'package' && { fileParallelism: false }),
    // These often wait for a frame or a timer, so two workers would leave two cores idle at times.
    ...(kind === 'browser' && {
      maxWorkers: Math.max(3, availableParallelism()),
      sequence: { groupOrder: 1 },
    }),
    testTimeout: SLOW_TEST_MS,
    hookTimeout: SLOW_TEST_MS,
    expect: { poll: { timeout: SLOW_TEST_MS / 6, interval: 100 } },
  },
});

export default defineConfig({
  test: {
    maxWorkers: '100%',
    execArgv: V8_FLAGS,
    // Importing the packages costs more than most tests do, so the files in one worker share their modules.
    isolate: false,
    // Keeps transformed modules between runs. `vitest --clearCache` drops them.
    experimental: { fsModuleCache: true },
    restoreMocks: true,
    unstubEnvs: true,
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: [`${ROOTS}/**/*.test.{ts,tsx}`],
          exclude: ['**/node_modules/**', `**/*.{${KINDS.join()}}.test.ts`],
          env: { BORESIGHT_UNIT_TEST: '1' },
          unstubGlobals: true,
          testTimeout: 60_000,
        },
      },
      ...KINDS.map(projectOf),
    ],
  },
});
