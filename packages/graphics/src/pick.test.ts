import { describe, expect, it } from 'vitest';
import { hosting, listOf, TRIANGLE } from '../test/hosting.ts';
import { itemBounds, pickItem } from './pick.ts';
import { shownBounds } from './shown-bounds.ts';

const { assets } = hosting();
const RULE = ['line', { element: 'Rule', width: 20 }, [0.1, 0.2, 0.5, 0.2]];
const LABEL = [
  'text',
  { element: 'Label', text: 'VV\nA', font: 'Own', align: 'right' },
  [0.6, 0.6, 0.7, 0.6, 0.6, 0.7],
];
const near = (values) => values.map((value) => expect.closeTo(value, 6));

describe('a click', () => {
  const list = listOf(RULE, LABEL, ['line', { element: 'Top' }, [0.4, 0.2, 0.5, 0.2]]);
  const pick = (within, x, y) => pickItem(within, assets, x, y, 0.02)?.element;

  it.each([
    ['on a line', 0.2, 0.2, 'Rule'],
    ["within reach of a line's edge", 0.2, 0.229, 'Rule'],
    ['out of reach', 0.2, 0.231, undefined],
    ['past the end of a line', 0.55, 0.2, undefined],
    ['on two lines', 0.45, 0.2, 'Top'],
    ["on a text's second line", 0.62, 0.75, 'Label'],
  ])('%s', (_, x, y, element) => {
    expect(pick(list, x, y)).toBe(element);
  });

  it('means a line over a polygon even if it just misses, but not a line under one', () => {
    const face = ['polygon', { element: 'Face' }, TRIANGLE];
    expect([pick(listOf(face, RULE), 0.2, 0.22), pick(listOf(RULE, face), 0.2, 0.2)]).toEqual([
      'Rule',
      'Face',
    ]);
    expect(pick(listOf(face), 0.8, 0.8)).toBeUndefined();
  });

  it('misses what is clipped away', () => {
    expect(pick(listOf(['polygon', { clip: [0.5, 0, 1, 1] }, TRIANGLE]), 0.2, 0.2)).toBeUndefined();
  });

  it('reaches as far across as down on a wide display', () => {
    const wide = Object.assign(listOf(['line', { width: 0 }, [0.5, 0, 0.5, 1]]), { aspect: 2 });
    expect([pick(wide, 0.509, 0.5), pick(wide, 0.511, 0.5)]).toEqual(['Item', undefined]);
  });
});

describe('bounds', () => {
  it("take in a line's width and all lines of a text", () => {
    const list = Object.assign(listOf(RULE, LABEL), { aspect: 2 });
    expect(itemBounds(list, assets, list.items[0])).toEqual(near([0.095, 0.19, 0.505, 0.21]));
    expect(itemBounds(list, assets, list.items[1])).toEqual(near([0.6, 0.6, 0.8, 0.8]));
  });

  it('are of what shows, or of all if nothing does', () => {
    const hidden = ['polygon', { clip: [2, 2, 3, 3] }, TRIANGLE];
    const cut = ['polygon', { clip: [0, 0, 0.5, 0.25] }, TRIANGLE];
    expect(shownBounds(listOf(hidden, cut), assets)).toEqual([0, 0, 0.5, 0.25]);
    expect(shownBounds(listOf(hidden), assets)).toEqual([0, 0, 1, 1]);
    expect(shownBounds(listOf(), assets)).toBeUndefined();
  });
});
