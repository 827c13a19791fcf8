import { frameToJson } from '@boresight/graphics';
import { MemoryFileSystem, WorkspaceLoader } from '@boresight/workspace';
import { expect, it } from 'vitest';
import { Project, Shot } from './index.ts';

const onGlass = (left, top, right, bottom, glass = 'a') =>
  `topLeft = ${glass}1; topRight = ${glass}2; bottomLeft = ${glass}3;
  borderLeft = ${left}; borderTop = ${top}; borderRight = ${right}; borderBottom = ${bottom};`;
const onHelmet = (side) =>
  `helmetMountedDisplay = 1; helmetPosition[] = {${-side / 2},${side / 2},0.1};
  helmetRight[] = {${side},0,0}; helmetDown[] = {0,${-side},0};`;

function displaysOf(bodies, settings = '') {
  const classes = bodies.map((body, at) => `class D${at} { ${body} class Bones {}; class Draw {}; };`);
  const files = {
    '/m/config.cpp': `class CfgVehicles { class Jet { class MFD { ${classes.join('')} }; }; };`,
    '/m/boresight.toml': settings,
  };
  return new Project(new WorkspaceLoader(new MemoryFileSystem(files), '/m').load()).displays;
}

function pictureOf(displays) {
  const lists = new Shot(displays).draw();
  return { aspect: lists[0].pictureAspect, areas: frameToJson(lists).displays.map(({ area }) => area) };
}

const WHOLE = [0, 0, 1, 1];
const PLAIN = onGlass(0, 0, 0, 0);
const WIDE = onGlass(-0.5, -0.1, -0.5, -0.9);

it.each([
  ['one display fills the picture, whatever its borders', [WIDE], 1, [WHOLE]],
  ['a layer within the glass cuts off one beyond it', [WIDE, PLAIN], 1, [[-0.5, -0.1, 1.5, 1.9], WHOLE]],
  ['a strip keeps its place', [onGlass(0, 0.75, 0, 0), PLAIN], 1, [[0, 0.75, 1, 1], WHOLE]],
  [
    'glass that no layer uses is left out',
    [onGlass(0.25, 0.25, 0.25, 0.25), onGlass(0.5, 0.25, 0.25, 0.5)],
    1,
    [WHOLE, [0.5, 0, 1, 0.5]],
  ],
  [
    'a screen beside the glass is not cut off',
    [PLAIN, onGlass(3, 0, -3, 0)],
    4,
    [
      [0, 0, 0.25, 1],
      [0.75, 0, 1, 1],
    ],
  ],
  [
    'helmet layers go by their angles',
    [onHelmet(0.04), onHelmet(0.08)],
    1,
    [[0.25, 0.25, 0.75, 0.75], WHOLE],
  ],
  ['borders that leave no room count as none', [onGlass(0.5, 0, 0.5, 0), PLAIN], 1, [WHOLE, WHOLE]],
])('%s', (_, bodies, aspect, areas) => {
  expect(pictureOf(displaysOf(bodies))).toEqual({ aspect, areas });
});

it('carries the aspect of one layer over to the others on its glass', () => {
  const displays = displaysOf([onGlass(0, 0.75, 0, 0), PLAIN], '[aspect]\nD1 = 1.5');
  expect(displays.map((display) => display.aspect().ratio)).toEqual([6, 1.5]);
  expect(pictureOf(displays)).toEqual({ aspect: 1.5, areas: [[0, 0.75, 1, 1], WHOLE] });
});

it('keeps the shape of a display from another glass', () => {
  const displays = displaysOf([PLAIN, onGlass(0, 0, 0, 0, 'b')], '[aspect]\nD0 = 2');
  expect(pictureOf(displays)).toEqual({ aspect: 2, areas: [WHOLE, [0.25, 0, 0.75, 1]] });
});

it('gives a display the whole picture again when it is next drawn alone', () => {
  const displays = displaysOf([WIDE, PLAIN]);
  const [{ revision }] = new Shot(displays).draw();
  const [alone] = new Shot([displays[0]]).draw();
  expect([...alone.area]).toEqual(WHOLE);
  expect(alone.revision).toBeGreaterThan(revision);
});
