import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { checkPicture, fails, HTML_FILE, phrases } from '@boresight/snapshot';
import { aroundAll, expect } from 'vitest';
import type { BaselineOptions } from '../types/vitest.d.ts';
import { sizedShots } from './sized-shots.ts';
import { baselineFolderOf, noteCheck, settleStale } from './stale-baselines.ts';

const MOST_LINES = 12;

expect.extend({
  async toMatchBaseline(
    shot: object,
    name: string,
    { threshold = 0, maxDiffPixels = 0 }: BaselineOptions = {},
  ) {
    const sized = sizedShots.get(shot);
    const { isNot, testPath, snapshotState } = this;
    if (!sized) throw new TypeError('toMatchBaseline takes what project.shot() gives');
    if (typeof name !== 'string' || name === '')
      throw new TypeError('toMatchBaseline needs a name for the picture');
    if (isNot || !testPath) throw new Error('toMatchBaseline works only in a test file, and not after .not');

    let reportFolder = '';
    const checking = checkPicture(sized, {
      folder: baselineFolderOf(testPath),
      name,
      limits: { threshold, maxDiffPixels },
      update: snapshotState.snapshotUpdateState === 'all',
      reportFolder: () => {
        reportFolder = mkdtempSync(join(tmpdir(), 'boresight-report-'));
        return reportFolder;
      },
    });
    noteCheck(testPath, checking);
    const result = await checking;
    const lines = [
      `The picture "${name}": ${[phrases.outcomePhrase(result), phrases.pixelsPhrase(result)].filter(Boolean).join(', ')}`,
      ...phrases.abridged(phrases.resultLines(result), MOST_LINES).map((line) => `  ${line}`),
      `See ${join(reportFolder, HTML_FILE)}. If it is right, vitest --update accepts it.`,
    ];
    return { pass: !fails(result), message: () => lines.join('\n') };
  },
});

// Only a worker has a test file to add the hook to.
if (process.env.VITEST_WORKER_ID !== undefined) {
  // biome-ignore lint/correctness/noEmptyPattern: Vitest reads the fixtures that a hook wants from its pattern
  aroundAll(async (runTests, {}, { file }) => {
    await runTests();
    await settleStale(file, expect.getState().snapshotState.snapshotUpdateState === 'all');
  });
}
