import { expect, test } from 'vitest';
import { check, drawing, line, TEXT_BOX } from '../../../test/checking.ts';

const scale = (more: string) => `class A { type = scale; source = speed; ${more} };`;
const ENDS = 'top = 0.2; bottom = 0.8;';
const reasonsIn = (draw: string) => check(drawing(draw)).map(({ message }) => message.split('because ')[1]);

test.each([
  [scale(''), 'it has no top, bottom, lineXleft, lineYright or numberEach.'],
  [scale('lineYright = 0.1;'), 'it has no top or bottom.'],
  [scale('lineYright = 0.1; top = 0.5; bottom = 0.5;'), 'of its top and bottom.'],
  [
    scale(`${ENDS} majorLineEach = 1; lineYright = 0.1;`),
    'it has no lineXleftMajor, lineYrightMajor or numberEach.',
  ],
  [`class A { type = text; source = static; ${TEXT_BOX} };`, 'it has no text.'],
  ['class A { type = radar; pos0[] = {0.5, 0.5}; pos10[] = {0.7, 0.7}; };', 'it has no points.'],
  [line('A', '{{0.4, 0.5}, 1}, {}, {{0.6, 0.5}, 1}'), 'of its points.'],
])('%s never draws', (draw, reason) => {
  expect(reasonsIn(draw)).toEqual([reason]);
});

test.each([
  scale(`${ENDS} lineYright = 0.1;`),
  scale(`${ENDS} majorLineEach = 2; lineYrightMajor = 0.1;`),
  scale(`${ENDS} numberEach = 1; right[] = {0.1, 0}; down[] = {0, 0.1};`),
  `class A { type = text; source = static; text = ""; ${TEXT_BOX} };`,
  line('A', ''),
])('%s draws, or is blank on purpose', (draw) => {
  expect(reasonsIn(draw)).toEqual([]);
});
