import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { generateInstall } from '@boresight/workspace/testing';
import { launchBrowser } from '../../testing/browser.ts';
import { serve } from '../../testing/command.ts';
import { newDrawnPage, untilDrawn } from './drawn-page.ts';
import { figure, median } from './figures.ts';
import { type Benchmark, medianMs, type Run, runCommand } from './measure.ts';

const STARTS_A_RUN = 3;

/** It inherits through every archive of the game, and shows one of its texts. */
const CONFIG = `class CfgPatches { class Jet { requiredAddons[] = {"A3_Part_399_0"}; }; };
class CfgVehicles { class Item_399_0_0; class Jet: Item_399_0_0 { class MFD { class HUD { class Bones {};
  class Draw { class Name { type = text; source = static; text = "$STR_part_200_0";
    pos[] = {{0.5,0.5},1}; right[] = {{0.6,0.5},1}; down[] = {{0.5,0.6},1}; }; }; }; }; }; };`;

function writeGameAndMod(scratch: string): { game: string; mod: string } {
  const [game, mod] = [join(scratch, 'game'), join(scratch, 'mod')];
  for (const folder of [join(game, 'Addons'), mod]) mkdirSync(folder, { recursive: true });
  for (const [path, bytes] of generateInstall()) writeFileSync(join(game, path), bytes);
  writeFileSync(join(mod, 'config.cpp'), CONFIG);
  return { game, mod };
}

export const install: Benchmark = async function* ({ scratch, runs }) {
  const { game, mod } = writeGameAndMod(scratch);
  let speed = 0;
  // Each in another state, so that the game is loaded and no earlier output is repeated.
  const render = (...flags: string[]): Run =>
    runCommand('render', mod, '-o', '-', '--set', `speed=${speed++}`, ...flags);
  const medianOf = (...flags: string[]): number =>
    medianMs(Array.from({ length: STARTS_A_RUN }, () => render(...flags)));

  const first = render('--game', game);
  if (!first.stdout.includes('English 200 0')) throw new Error('The generated game was not read');
  yield figure(
    'What a generated game adds to the first `render`',
    first.milliseconds - medianOf('--no-game'),
    'ms',
  );
  for (let run = 0; run < runs; run++) {
    yield figure('What it adds to a later one', medianOf('--game', game) - medianOf('--no-game'), 'ms');
  }
};

export const revisit: Benchmark = async function* ({ scratch, runs }) {
  const { game, mod } = writeGameAndMod(scratch);
  const servers = await Promise.all([serve([mod, '--game', game]), serve([mod, '--no-game'])]);
  const browser = await launchBrowser();
  try {
    const page = await newDrawnPage(browser);
    const visit = async (url: string): Promise<number> => {
      await page.goto('about:blank');
      return untilDrawn(page, () => page.goto(url));
    };
    for (const { url } of servers) await visit(url);
    for (let run = 0; run < runs; run++) {
      const added: number[] = [];
      for (let pair = 0; pair < STARTS_A_RUN; pair++)
        added.push((await visit(servers[0].url)) - (await visit(servers[1].url)));
      yield figure('What a generated game adds to a return visit to the preview', median(added), 'ms');
    }
  } finally {
    await browser.close();
    for (const { stop } of servers) stop();
  }
};
