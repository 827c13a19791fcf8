import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { generateInstall } from '@boresight/workspace/testing';
import { type Benchmark, medianMs, type Run, round, runCommand } from './measure.ts';

const RUNS = 5;

/** It inherits through every archive of the game, and shows one of its texts. */
const CONFIG = `class CfgPatches { class Jet { requiredAddons[] = {"A3_Part_399_0"}; }; };
class CfgVehicles { class Item_399_0_0; class Jet: Item_399_0_0 { class MFD { class HUD { class Bones {};
  class Draw { class Name { type = text; source = static; text = "$STR_part_200_0";
    pos[] = {{0.5,0.5},1}; right[] = {{0.6,0.5},1}; down[] = {{0.5,0.6},1}; }; }; }; }; }; };`;

export const install: Benchmark = async function* ({ scratch }) {
  const [game, mod] = [join(scratch, 'game'), join(scratch, 'mod')];
  for (const folder of [join(game, 'Addons'), mod]) mkdirSync(folder, { recursive: true });
  for (const [path, bytes] of generateInstall()) writeFileSync(join(game, path), bytes);
  writeFileSync(join(mod, 'config.cpp'), CONFIG);
  const render = (...flags: string[]): Run => runCommand('render', mod, '-o', '-', ...flags);

  const first = render('--game', game);
  if (!first.stdout.includes('English 200 0')) throw new Error('The generated game was not read');
  const aloneMs = medianMs(Array.from({ length: RUNS }, () => render('--no-game')));
  const warmMs = medianMs(Array.from({ length: RUNS }, () => render('--game', game)));
  yield `a generated game adds ${round(first.milliseconds - aloneMs)} ms at first, and then ${round(warmMs - aloneMs)} ms`;
};
