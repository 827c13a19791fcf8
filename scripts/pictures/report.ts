import { equal } from 'node:assert/strict';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { boresight, REPOSITORY } from '../../testing/command.ts';
import type { ManualPicture } from './picture.ts';
import { screenshot } from './screenshot.ts';

/** The report of a test of the example jet, after its speed tape has moved. */
export const REPORT: ManualPicture = {
  name: 'report',
  draw(scratch) {
    for (const name of ['jet-hud', 'shapes.hpp'])
      cpSync(join(REPOSITORY, 'fixtures', name), join(scratch, name), { recursive: true });
    writeFileSync(join(scratch, 'boresight.toml'), 'version = 1\n');
    equal(boresight(['test', '--update'], scratch).status, 0);
    const file = join(scratch, 'jet-hud/tapes.hpp');
    writeFileSync(file, readFileSync(file, 'utf8').replace('KNOTS,10,0.2,', 'KNOTS,10,0.15,'));
    equal(boresight(['test', '--report', 'report'], scratch).status, 1);
    return screenshot(pathToFileURL(join(scratch, 'report/index.html')).href, (page) =>
      page.waitForLoadState(),
    );
  },
};
