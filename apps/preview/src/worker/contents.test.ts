import { LiveSession } from '@boresight/project';
import { MemoryFileSystem } from '@boresight/workspace';
import { expect, it } from 'vitest';
import { contentsOf } from './contents.ts';

const display = (name, lineCount) => `class ${name} { topLeft = "${name}"; class Bones {}; class Draw {
  ${Array.from({ length: lineCount }, (_, at) => `class L${at} { type = line; };`).join('')} }; };`;

function contentsWith(displays, earlier) {
  const files = new MemoryFileSystem({
    '/m/config.cpp': `class CfgVehicles { class Jet { class MFD { ${displays.join('')} }; }; };`,
  });
  return contentsOf(new LiveSession(files, '/m').load().drawn, files, earlier);
}

it('keeps its main surface when an edit makes another richer, until it is gone', () => {
  const first = contentsWith([display('A', 2), display('B', 1)]);
  expect(contentsWith([display('A', 2), display('B', 9)], first).mainSurface).toMatch(/\/A$/);
  expect(contentsWith([display('B', 9)], first).mainSurface).toMatch(/\/B$/);
});
