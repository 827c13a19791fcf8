import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { absolutePath } from '@boresight/workspace/node';
import { PANEL_KEY_PARAMETER, PANEL_KEY_VARIABLE } from '@boresight/workspace/panel-protocol';
import { expect, onTestFinished, test, vi } from 'vitest';
import { folderOf, serve } from '../../../testing/command.ts';
import { openUrl } from './open-preview.ts';

const line = (name, y) => `class ${name} { type = line; points[] = {{{0.2, ${y}}, 1}, {{0.8, ${y}}, 1}}; };`;
const configOf = (draw) => `class Bones {};\nclass Draw {\n${line('Middle', 0.5)}\n${draw}\n};`;

test('in an editor’s panel, it follows the text and the cursor, and sends clicks and edits back', async () => {
  const folder = folderOf({ 'config.cpp': configOf('') });
  const file = absolutePath(join(folder, 'config.cpp'));
  vi.stubEnv(PANEL_KEY_VARIABLE, 'secret');
  const { url, stop } = await serve([folder, '--no-game']);
  onTestFinished(stop);

  // Any page of that origin will do to play the editor.
  const page = await openUrl(`${url}api/session`);
  await page.evaluate((address) => {
    window.heard = [];
    addEventListener('message', ({ data }) => window.heard.push(data));
    const frame = Object.assign(document.createElement('iframe'), { src: address, width: 700, height: 700 });
    document.body.replaceChildren(frame);
  }, `${url}?${PANEL_KEY_PARAMETER}=secret`);
  const heard = (type) => page.evaluate((wanted) => window.heard.filter((one) => one.type === wanted), type);
  const tell = (message) => page.evaluate((sent) => frames[0].postMessage(sent, '*'), message);
  const link = () => page.evaluate(() => decodeURIComponent(frames[0].location.hash));
  await expect.poll(() => heard('ready')).toHaveLength(1);

  const text = configOf(`class Warning { condition = "user3";\n${line('Bar', 0.2)} };`);
  await tell({ type: 'text', file, text });
  await tell({ type: 'cursor', at: { file, line: 5, column: 20 } });
  await expect.poll(link).toMatch(/user3.*Draw\/Warning\/Bar|Draw\/Warning\/Bar.*user3/);
  expect(await heard('show')).toEqual([]);

  await page.frameLocator('iframe').locator('.stage [role=application]').click();
  await expect.poll(() => heard('show')).toMatchObject([{ at: { file, line: 3, column: 7 } }]);
  await page.keyboard.press('Shift+ArrowDown');
  const after = text.replace(line('Middle', 0.5), line('Middle', 0.51));
  await expect.poll(() => heard('edit')).toMatchObject([{ file, before: text, after }]);
  expect(readFileSync(file, 'utf8')).toBe(configOf(''));
});
