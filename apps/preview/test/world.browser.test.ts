import { join } from 'node:path';
import { expect, it } from 'vitest';
import { writeAsc } from '../../../packages/formats/test/index.ts';
import { folderOf } from '../../../testing/command.ts';
import { openPreview } from './open-preview.ts';

const CONFIG =
  'class Bones {}; class Draw { class Bar { type = line; points[] = {{{0.4, 0.5}, 1}, {{0.6, 0.5}, 1}}; }; };';
/** 10 km a side, rising to the east. */
const slope = (top) =>
  writeAsc({
    cellSize: 10_000,
    map: [
      [0, top],
      [0, top],
    ],
  });

it('places things on a terrain from outside the project, and opens another', async () => {
  const folder = folderOf({
    'mod/config.cpp': CONFIG,
    'mod/boresight.toml': 'terrain = "../slope.asc"',
    'slope.asc': slope(1000),
    'steep.asc': slope(4000),
  });
  const page = await openPreview(join(folder, 'mod'));
  await page.getByRole('tab', { name: 'World' }).click();
  const position = () => page.locator('.world code').textContent();
  await expect.poll(position).toBe('5000 E, 5000 N; ground at 500 m');

  const centreOf = async (name) => {
    const { x, y, width, height } = await page.getByRole('button', { name, exact: true }).boundingBox();
    return [x + width / 2, y + height / 2];
  };
  const [[x, y], target] = [await centreOf('Aircraft'), await centreOf('Target')];
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 40, y);
  await page.mouse.up();
  await expect.poll(async () => (await centreOf('Aircraft'))[0]).toBeCloseTo(x + 40, 0);
  expect(await centreOf('Target')).toEqual(target.map((pixels) => expect.closeTo(pixels, 0)));
  const [east, , elevation] = (await position()).match(/\d+/g).map(Number);
  expect(elevation).toBe(Math.round(east / 10));
  await expect.poll(() => page.url()).toContain(`set=mapX=${east}`);

  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Open a .wrp' }).click();
  await (await chooser).setFiles(join(folder, 'steep.asc'));
  await expect.poll(position).toContain(`ground at ${Math.round(0.4 * east)} m`);

  // Level flight keeps its height above the sea, while the ground rises.
  await page.goto(`${page.url().split('#')[0]}#set=heading=90&set=speed=300`);
  await expect.poll(position).toBe('5000 E, 5000 N; ground at 500 m');
  await page.getByRole('button', { name: 'Fly' }).click();
  await expect.poll(() => Number(/altitudeAGL=([\d.]+)/.exec(page.url())?.[1])).toBeLessThan(295);
});
