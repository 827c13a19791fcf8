import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { folderOf } from '../../../testing/command.ts';
import { runMain } from '../../../testing/run-main.ts';
import { openPreview } from './open-preview.ts';

const CONFIG = `class Bones { class Spare { type = fixed; }; };
class Draw {
  class Bar { type = line; widht = 4; points[] = {{{0.4, 0.5}, 1}, {{0.6, 0.5}, 1}}; };
  class Gun { condition = "mgun * (1 - mgun)"; };
};`;

it('lists what check finds, at the same levels, and follows saves', async () => {
  const folder = folderOf({
    'config.cpp': CONFIG,
    'boresight.toml': '[lint]\nimpossible-condition = "error"',
  });
  const { diagnostics } = JSON.parse(
    (await runMain(['check', '--no-game', '--format', 'json'], folder)).stdout,
  );
  const page = await openPreview(folder);
  await page.getByRole('tab', { name: 'Problems' }).click();
  const listed = () => page.locator('.problem-head > code').allTextContents();

  await expect.poll(listed).toEqual(['impossible-condition', 'unknown-property', 'unused-bone']);
  expect(await listed()).toEqual(diagnostics.map(({ code }) => code));

  writeFileSync(join(folder, 'config.cpp'), CONFIG.replace('widht', 'width'));
  await expect.poll(listed).toEqual(['impossible-condition', 'unused-bone']);

  // A missing header comes even before errors, since it may be their cause.
  writeFileSync(join(folder, 'boresight.toml'), '');
  writeFileSync(join(folder, 'config.cpp'), `#include "shapes.hpp"\n${CONFIG}\n#frobnicate`);
  await expect
    .poll(async () => (await listed()).slice(0, 2))
    .toEqual(['missing-include', 'invalid-directive']);
});
