import type { Diagnostic } from '@boresight/base';
import { writeFxy, writeMlod, writePaa } from '@boresight/formats/testing';
import { Project } from '@boresight/project';
import { type LoadOptions, MemoryFileSystem, WorkspaceLoader } from '@boresight/workspace';
import { checkProject } from '../src/index.ts';

export type Files = Record<string, string | Uint8Array>;

const PICTURE = writePaa({ width: 4, height: 4, rgba: new Uint8Array(64).fill(255) });
const GLYPH = { page: 1, x: 0, y: 0, width: 4, height: 4, offsetX: 0, offsetY: 0, advance: 4 };
const CAPITALS = new Map([...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'].map((letter) => [letter.charCodeAt(0), GLYPH]));

/** What every project here holds unless it says otherwise, since the rules' examples can show only text. */
const GIVEN: Files = {
  'config.cpp': '',
  'arrow.paa': PICTURE,
  'capitals.fxy': writeFxy({ lineHeight: 4, glyphs: CAPITALS }),
  'capitals-01.paa': PICTURE,
  'jet.p3d': writeMlod({ hud_tl: [0, 1, 0], hud_tr: [1, 1, 0], hud_bl: [0, 0, 0] }),
};

/** Text alone is a `config.cpp`. The project is `/mod`. */
export function open(files: Files | string, options?: LoadOptions): Project {
  const named = typeof files === 'string' ? { 'config.cpp': files } : files;
  const hasAddons = Object.keys(named).some((file) => /^\w+\/(config\.cpp|description\.ext)$/.test(file));
  const all = Object.entries({ ...(hasAddons ? {} : GIVEN), ...named });
  const fileSystem = new MemoryFileSystem(
    Object.fromEntries(all.map(([file, held]) => [`/mod/${file}`, held])),
  );
  return new Project(new WorkspaceLoader(fileSystem, '/mod', options).load());
}

export const check = (files: Files | string): Diagnostic[] => checkProject(open(files));

/** Such as `warning empty-range`. */
export const verdicts = (files: Files | string): string[] =>
  check(files).map(({ severity, code }) => `${severity} ${code}`);

export const drawing = (draw: string, bones = ''): string =>
  `class Bones {${bones}};\nclass Draw {\n${draw}\n};`;

export const line = (name: string, points = '{{0.4, 0.5}, 1}, {{0.6, 0.5}, 1}', more = ''): string =>
  `class ${name} { type = line; points[] = {${points}}; ${more} };`;

export const TEXT_BOX = 'pos[] = {{0.2, 0.5}, 1}; right[] = {{0.25, 0.5}, 1}; down[] = {{0.2, 0.55}, 1};';
