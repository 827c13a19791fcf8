import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { checkPicture, fails, HTML_FILE, phrases } from '@boresight/snapshot';
import { absolutePath } from '@boresight/workspace/node';
import { expect } from 'vitest';
import type { BaselineOptions } from '../types/vitest.d.ts';
import { takes } from './takes.ts';

const MOST_LINES = 12;

expect.extend({
  async toMatchBaseline(
    shot: object,
    name: string,
    { threshold = 0, maxDiffPixels = 0 }: BaselineOptions = {},
  ) {
    const take = takes.get(shot);
    const { isNot, testPath, snapshotState } = this;
    if (!take) throw new TypeError('toMatchBaseline takes what project.shot() gives');
    if (typeof name !== 'string' || name === '')
      throw new TypeError('toMatchBaseline needs a name for the picture');
    if (isNot || !testPath) throw new Error('toMatchBaseline works only in a test file, and not after .not');

    let reportFolder = '';
    const result = await checkPicture(take, {
      folder: absolutePath(join(testPath, '../__snapshots__', basename(testPath))),
      name,
      limits: { threshold, maxDiffPixels },
      update: snapshotState.snapshotUpdateState === 'all',
      reportFolder: () => {
        reportFolder = mkdtempSync(join(tmpdir(), 'boresight-report-'));
        return reportFolder;
      },
    });
    const lines = [
      `The picture "${name}": ${[phrases.outcomePhrase(result), phrases.pixelsPhrase(result)].filter(Boolean).join(', ')}`,
      ...phrases.abridged(phrases.resultLines(result), MOST_LINES).map((line) => `  ${line}`),
      `See ${join(reportFolder, HTML_FILE)}. If it is right, vitest --update accepts it.`,
    ];
    return { pass: !fails(result), message: () => lines.join('\n') };
  },
});
