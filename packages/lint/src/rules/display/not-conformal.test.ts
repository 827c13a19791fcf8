import { Project } from '@boresight/project';
import { MemoryFileSystem, WorkspaceLoader } from '@boresight/workspace';
import { expect, it } from 'vitest';
import { writeLods } from '../../../../formats/test/index.ts';
import { checkProject } from '../../check.ts';

const HELMET =
  'helmetMountedDisplay = 1; helmetPosition[] = {-0.04, 0.04, 0.1}; helmetRight[] = {0.08, 0, 0}; helmetDown[] = {0, -0.08, 0};';
const corners = (name) => `topLeft = "${name}_tl"; topRight = "${name}_tr"; bottomLeft = "${name}_bl";`;
// An upright glass 0.4 m wide and 0.2 m high, 1 m before the origin: from there, 10° span 0.441 and 0.882.
const points = (name) => ({
  [`${name}_tl`]: [0.2, 0.1, -1],
  [`${name}_tr`]: [-0.2, 0.1, -1],
  [`${name}_bl`]: [0.2, -0.1, -1],
});
const MODEL = {
  '/m/jet.p3d': writeLods([{ resolution: 1e15, namedPoints: { ...points('hud'), ...points('map') } }]),
};
const EYE = { ...MODEL, '/m/boresight.toml': '[[eye]]\nvehicle = "Jet"\nposition = [0, 0, 0]' };

const bone = (type, [across, down], y = 0.5) =>
  `type = ${type}; source = velocity; pos0[] = {0.5, ${y}}; pos10[] = {${0.5 + across}, ${y + down}};`;
const vector = (span, y) => bone('vector', span, y);
const ladder = (span) => bone('horizon', span);

function findings(glass, bones, files = {}, weight = 1) {
  const config = `class CfgVehicles { class Jet { model = "\\m\\jet"; class MFD { class Main { ${glass}
    class Bones { ${bones.map((body, at) => `class B${at} { ${body} };`).join('\n')} };
    class Draw { class Line { type = line; points[] = {${bones.map((_, at) => `{B${at}, {0, 0}, ${weight}}`)}, {{0, 0}, 1}}; }; };
  }; }; }; };`;
  const disk = new MemoryFileSystem({ '/m/config.cpp': config, ...files });
  return checkProject(new Project(new WorkspaceLoader(disk, '/m').load()))
    .filter(({ code }) => code === 'not-conformal')
    .map(({ severity, message, help }) => `${severity}: ${message} ${help}`);
}

it.each([
  ['a true helmet', HELMET, [vector([0.22, 0.22]), ladder([0.312, 0.312])]],
  ['a hover cue', HELMET, [vector([0.03, 0.03])]],
  ['a true HUD', corners('hud'), [vector([0.441, 0.882]), ladder([0.624, 1.247])], EYE],
  ['any size where the eye is a guess', corners('hud'), [vector([1, 2], 0.3)], MODEL],
  ['a HUD of unknown size', corners('hud'), [vector([1, 1]), ladder([1.4, 1.4])]],
  ['a panel instrument', corners('map'), [vector([0.3, 0.3]), ladder([0.3, 0.3])], EYE],
  ['a bone that is weighted', HELMET, [vector([0.44, 0.44])], {}, 0.5],
])('is quiet about %s', (_, glass, bones, files, weight) => {
  expect(findings(glass, bones, files, weight)).toEqual([]);
});

it.each([
  [HELMET, [vector([0.44, 0.44])], {}, /^warning: .* drawn at 6°.* pos10\[\] = \{0.72, 0.72\}/],
  [HELMET, [vector([0.22, 0.22], 0.6)], {}, /^note: .* 4.6° away.* pos0\[\] = \{0.5, 0.5\}/],
  [
    HELMET,
    [ladder([0.22, 0.22]), ladder([0.22, 0.22])],
    {},
    /^warning: .* 7.1° against the world.*\{0.812, 0.812\}.* 2 bones/,
  ],
  [HELMET, [ladder([0.27, 0.27])], {}, /^note: .* 8.7° against the world/],
  [
    corners('hud'),
    [vector([1, 1]), ladder([1, 1])],
    {},
    /^warning: .* against the vector bones.*\{1.914, 1.914\}/,
  ],
  [
    corners('hud'),
    [vector([1, 1]), vector([1, 1]), vector([0.7, 0.7])],
    {},
    /^note: This bone spans \{0.7, 0.7\}/,
  ],
  [
    corners('hud'),
    [vector([0.5, 0.5])],
    MODEL,
    /^warning: The span down is 1 times .* needs 2\..*\{1, 1.5\}/,
  ],
  [
    corners('hud'),
    [vector([0.882, 1.763])],
    EYE,
    /^warning: .* an eye 2 m from the glass, and it is 1 m.*\{0.941, 1.382\}/,
  ],
  [corners('hud'), [vector([0.441, 0.882], 0.3)], EYE, /straight ahead.* pos0\[\] = \{0.5, 0.5\}/],
])('finds mismatch %#', (glass, bones, files, expected) => {
  expect(findings(glass, bones, files)).toEqual([expect.stringMatching(expected)]);
});
