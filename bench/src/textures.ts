import { join } from 'node:path';
import { figure } from './figures.ts';
import { type Benchmark, runCommand } from './measure.ts';
import { writeTextureMods } from './texture-mods.ts';

const PLACES = { radios: 'in twenty dialogs', panel: 'on one display' };

export const textures: Benchmark = async function* ({ scratch, runs }) {
  const output = ['-o', join(scratch, 'picture.png')];
  const commands = {
    '`list`': ['list'],
    'the sheet': ['render', '--all', ...output],
    '`test`': ['test', '--update'],
  };
  const mods = writeTextureMods(scratch);
  for (const name of ['radios', 'panel'] as const) {
    for (const [label, words] of Object.entries(commands)) {
      for (let run = 0; run < runs; run++) {
        const { peakMegabytes } = runCommand(...words, mods[name], '--no-game', '--no-cache');
        yield figure(`Peak memory with sixty large textures ${PLACES[name]}: ${label}`, peakMegabytes, 'MB');
      }
    }
  }
};
