import { LiveSession } from '@boresight/project';
import { MemoryFileSystem } from '@boresight/workspace';
import { expect, it } from 'vitest';
import { contentsOf } from './contents.ts';

const display = (name, lineCount) => `class ${name} { topLeft = "${name}"; class Bones {}; class Draw {
  ${Array.from({ length: lineCount }, (_, at) => `class L${at} { type = line; };`).join('')} }; };`;

function mainOf(displays, earlier) {
  const files = new MemoryFileSystem({
    '/m/config.cpp': `class CfgVehicles { class Jet { class MFD { ${displays.join('')} }; }; };`,
  });
  return contentsOf(new LiveSession(files, '/m').load().drawn, files, earlier).mainSurface;
}

it('keeps its main surface when an edit makes another richer, until it is gone', () => {
  const first = mainOf([display('A', 2), display('B', 1)]);
  expect(mainOf([display('A', 2), display('B', 9)], first)).toMatch(/\/A$/);
  expect(mainOf([display('B', 9)], first)).toMatch(/\/B$/);
});
