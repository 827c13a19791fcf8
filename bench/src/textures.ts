import { join } from 'node:path';
import { type Benchmark, round, runCommand } from './measure.ts';
import { writeTextureMods } from './texture-mods.ts';

export const textures: Benchmark = async function* ({ scratch }) {
  const output = ['-o', join(scratch, 'picture.png')];
  const commands = {
    list: ['list'],
    check: ['check'],
    'render at 256 px': ['render', '--size', '256', ...output],
    'the sheet': ['render', '--all', ...output],
    'test --update': ['test', '--update'],
    test: ['test', '--no-cache'],
  };
  for (const [name, mod] of Object.entries(writeTextureMods(scratch))) {
    for (const [label, words] of Object.entries(commands)) {
      const { milliseconds, peakMegabytes } = runCommand(...words, mod, '--no-game');
      yield `${name}, ${label}: ${round(milliseconds / 1000)} s, ${round(peakMegabytes)} MB`;
    }
  }
};
