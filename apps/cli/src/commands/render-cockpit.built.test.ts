import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decodePng } from '@boresight/renderer/node';
import { expect, it } from 'vitest';
import { folderOf, REPOSITORY } from '../../../../testing/command.ts';
import { runMain } from '../../../../testing/run-main.ts';

const render = (path, ...rest) =>
  runMain(['render', join(REPOSITORY, 'fixtures', path), '--view', 'cockpit', ...rest]);

it('draws the seat at 16:9, and says where its eye is from', async () => {
  const output = join(folderOf({}), 'seat.png');
  const { stderr } = await render('jet-hud', '--terrain', 'flat', '--size', '160', '-o', output);
  expect(stderr).toBe('note: The eye is from the project file.\n');
  expect(decodePng(readFileSync(output))).toMatchObject({ width: 160, height: 90 });
});

it.each([
  ['jet-hud', ['-o', 'seat.svg'], 'does not go with an SVG'],
  ['jet-hud', ['--seat', 'gunner', '-o', '-'], 'Choose one of: driver'],
  ['screen-overlays', ['-o', '-'], 'no vehicle with a display'],
])('refuses %s with %j', async (path, flags, message) => {
  expect((await render(path, ...flags)).stderr).toContain(message);
});
