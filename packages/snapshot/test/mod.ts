import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { absolutePath } from '@boresight/workspace/node';
import { expect } from 'vitest';
import { type Files, folderOf } from '../../../testing/command.ts';

/** Two pages that share a border. Tests name its lines, so add to it only at the end. */
export const SCREEN = `class Bones {};
class Draw {
  class Border { type = "line"; width = 9; points[] = {{{0.05,0.05},1},{{0.95,0.05},1}}; };
  class Fuel {
    condition = "(user0 > 0.5) * (user0 < 1.5)";
    color[] = {0,1,0};
    class Pipe { type = "line"; width = 6; points[] = {{{0.2,0.3},1},{{0.8,0.3},1},{{0.8,0.6},1}}; };
    class Title { type = "text"; source = "static"; text = "FUEL"; pos[] = {{0.5,0.7},1}; right[] = {{0.6,0.7},1}; down[] = {{0.5,0.8},1}; };
  };
  class Engine {
    condition = "(user0 > 1.5) * (user0 < 2.5)";
    class Block { type = "polygon"; points[] = {{{{0.2,0.2},1},{{0.7,0.2},1},{{0.7,0.7},1},{{0.2,0.7},1}}}; };
  };
};
`;

export const vehicles = (...names: string[]) =>
  `class CfgVehicles {\n${names.map((name) => `class ${name} { defaultUserMFDvalues[] = {1}; class MFD { class Screen {\n#include "screen.hpp"\n}; }; };\n`).join('')}};\n`;

export const SMALL = '[test]\nsize = 128\n';

/** A mod in a folder that goes when the test ends. */
export function modOf(files: Files = {}) {
  const root = absolutePath(
    folderOf({ 'boresight.toml': SMALL, 'config.cpp': vehicles('Jet'), 'screen.hpp': SCREEN, ...files }),
  );
  const path = (file: string) => `${root}/${file}`;
  return {
    root,
    path,
    edit(from: string, to: string, file = 'screen.hpp') {
      const text = readFileSync(path(file), 'utf8');
      expect(text).toContain(from);
      writeFileSync(path(file), text.replace(from, to));
    },
  };
}

/** One stale baseline, which makes `--update --prune` fill the folder as version 1. */
export const VERSION_1 = {
  'snapshots/seed.frame.json': JSON.stringify({
    ...{ format: 'boresight-baseline', version: 1 },
    ...{ name: 'seed', file: 'seed.png', opened: '', frame: '', png: '' },
  }),
};

/** Every file below a folder, with its bytes as text. */
export function contentsOf(folder: string): Record<string, string> {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((one) => one.isFile());
  return Object.fromEntries(
    entries
      .map(({ parentPath, name }) => join(parentPath, name))
      .map((file) => [file.slice(folder.length + 1).replaceAll('\\', '/'), readFileSync(file, 'latin1')]),
  );
}
