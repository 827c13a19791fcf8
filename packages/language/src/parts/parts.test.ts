import { readFileSync } from 'node:fs';
import { applyEdits } from '@boresight/base';
import { describe, expect, it } from 'vitest';
import { openAddon, openFragment } from '../../test/addon.ts';
import { addPart } from './add-to-display.ts';
import { PARTS } from './catalogue.ts';
import { sampleOfPart } from './sample.ts';

const MARKER = `class Path { type = vector; source = velocity; pos0[] = {0.5, 0.4}; pos10[] = {0.7, 0.7}; };`;
/** One and a half times as wide as it is tall, by its bone. */
const WIDE = `class HUD {
  class Bones { ${MARKER} };
  class Draw { class Own { type = line; points[] = {{Path, 1}, {Path, {0.1, 0}, 1}}; }; };
};`;
const HELMET = `class HUD { helmetMountedDisplay = 1; class Draw { color[] = {0, 1, 0}; }; };`;

function withParts(text, ...parts) {
  return parts.reduce((before, [name, values = {}, into = undefined]) => {
    const [display] = openFragment(before).project.displays;
    const part = PARTS.find((one) => one.name === name);
    return applyEdits(before, addPart({ display, into, sourceText: () => before }, part, values).edits);
  }, text);
}

const drawn = (text, set, path) =>
  openFragment(text)
    .items(set)
    .find(({ element }) => element === `Draw/${path}`);
const near = (...numbers) => numbers.map((number) => expect.closeTo(number, 3));

function middleOf(points) {
  const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]));
  return [xs, ys].map((along) => (Math.min(...along) + Math.max(...along)) / 2);
}

/** Each choice and each end of each range that shapes it, one at a time. */
const variationsOf = ({ settings: { x, y, lineWidth, ...settings } }) => [
  {},
  ...Object.entries(settings).flatMap(([key, { choices, min, max }]) =>
    (choices ?? (min === undefined ? [''] : [min, max])).map((value) => ({ [key]: value })),
  ),
];

describe.each(PARTS)('$title', (part) => {
  it('draws in its sample, and has no findings at any setting that keeps it on the display', () => {
    for (const values of variationsOf(part)) {
      const { text, set } = sampleOfPart(part, values);
      const sample = openFragment(text);
      const findings = sample.findings().filter((finding) => !finding.startsWith('outside-clip'));
      expect([values, findings, sample.items(set).length > 0]).toEqual([values, [], true]);
    }
  });

  it.each([
    ['a wide glass', WIDE],
    ['a helmet without bones', HELMET],
  ])('can be added twice to %s with no findings', (_, text) => {
    expect(openFragment(withParts(text, [part.name], [part.name])).findings()).toEqual([]);
  });
});

it("puts the ladder's rungs where the display's own bones put the world", () => {
  const text = withParts(WIDE, ['Ladder'], ['FlightPath']);
  const climbing = { pitch: 10, AoA: 5 };
  const [, rung] = drawn(text, climbing, 'Ladder/Up5/Bars').strokes[0];
  const [markerX, markerY] = middleOf(drawn(text, climbing, 'FlightPath/Marker').strokes[0]);
  expect([markerX, markerY]).toEqual(near(...drawn(text, climbing, 'Own').strokes[0][0]));
  // Rungs are evenly spaced, and directions go by their tangents.
  expect(rung[1]).toBeCloseTo(markerY, 2);
});

it('keeps a dial round on a wide glass, with its needle on the value', () => {
  const text = withParts(WIDE, ['Dial', { shows: 'Fuel, %', radius: 0.3, sweepDegrees: 180 }]);
  const [rim] = drawn(text, {}, 'Dial/Scale').strokes;
  expect(rim.map(([x, y]) => Math.hypot(1.5 * (x - 0.5), y - 0.5))).toEqual(near(...rim.map(() => 0.3)));
  const tipAt = (fuel) => drawn(text, { fuel }, 'Dial/Needle').faces[0][0];
  expect([tipAt(0), tipAt(0.5)]).toEqual([near(0.5 - 0.168 / 1.5, 0.5), near(0.5, 0.5 - 0.168)]);
});

it('turns the compass card so that the heading is at the top, and upright', () => {
  const { pos, right } = drawn(withParts(WIDE, ['Compass']), { heading: 90 }, 'Compass/Numbers/At90');
  expect([pos[0], right[1] - pos[1], pos[1] < 0.5, right[0] > pos[0]]).toEqual([...near(0.5, 0), true, true]);
});

it('fills a bar from its empty end', () => {
  const text = withParts(WIDE, ['Bar', { y: 0.5, size: 0.4 }]);
  expect(drawn(text, { fuel: 0.25 }, 'Bar/Level').faces[0].map(([, y]) => y)).toEqual(
    near(0.7, 0.6, 0.6, 0.7),
  );
});

it('holds the target box at the edge, in its shape', () => {
  const corners = drawn(withParts(WIDE, ['Target']), { target: '60,0' }, 'Target/Box').strokes.flat();
  expect([...middleOf(corners), Math.max(...corners.map(([x]) => x))]).toEqual(near(0.9, 0.4, 0.92));
});

it('follows the head on a helmet', () => {
  expect(withParts(HELMET, ['Ladder'], ['Target'])).toMatch(/horizonToView.*targetToView/s);
});

it("keeps a user's words as text, and a setting within its range", () => {
  const words = 'A "B"; }; #include // \\';
  const text = withParts(WIDE, ['Caution', { words, size: 99, cause: 'Nothing' }]);
  const { text: shown, pos, down } = drawn(text, { stall: 1 }, 'Caution/Words');
  expect([shown, down[1] - pos[1]]).toEqual([words, ...near(0.2)]);
});

it('goes into a group, in the line ends of its file, and refuses an element', () => {
  const text = withParts(WIDE.replaceAll('\n', '\r\n'), ['Page'], ['Readout', {}, 'Draw/Page']);
  expect(drawn(text, { user0: 0 }, 'Page/Readout/Value').text).toBe('1.0');
  expect(text).not.toMatch(/[^\r]\n/);
  expect(() => withParts(WIDE, ['Readout', {}, 'Draw/Own'])).toThrow('has no group Draw/Own');
});

it('says when it had to guess where the world lies', () => {
  const guessOn = (text) => {
    const [display] = openFragment(text).project.displays;
    return addPart({ display, sourceText: () => text }, PARTS[4], {}).guess;
  };
  expect([guessOn(WIDE), guessOn('class Bones {};\nclass Draw {};')]).toEqual([
    undefined,
    expect.stringContaining('guess'),
  ]);
});

it("lies on the world by the vehicle's model, on a glass with no bone that tells", () => {
  const text = `class CfgVehicles { class Jet { model = "jet.p3d"; class MFD { class HUD {
    topLeft = "hud_top_left"; topRight = "hud_top_right"; bottomLeft = "hud_bottom_left";
    class Bones {}; class Draw {};
  }; }; }; };`;
  const open = (config) =>
    openAddon({
      'config.cpp': config,
      'jet.p3d': readFileSync(new URL('../../../../fixtures/jet-hud/jet.p3d', import.meta.url)),
      'boresight.toml':
        '[[eye]]\nvehicle = "Jet"\nseat = "driver"\nfrom = "hud_top_left"\nposition = [0.05, -0.9, -0.05]',
    });
  const { displays, cockpits } = open(text).project;
  const findingsWith = (modelOptics) => {
    const { edits } = addPart({ display: displays[0], sourceText: () => text, modelOptics }, PARTS[5], {});
    return open(applyEdits(text, edits)).findings();
  };
  expect(findingsWith(undefined)).toEqual([expect.stringContaining('not-conformal')]);
  expect(findingsWith(cockpits.opticsOf(displays[0]))).toEqual([]);
});
