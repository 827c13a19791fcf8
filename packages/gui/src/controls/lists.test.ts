import { describe, expect, it } from 'vitest';
import { BLACK, control, dialogOf, one, texts, WHITE } from '../../test/screens.ts';

const ITEMS = 'class Items { class A { text = "one"; }; class B { text = "two"; default = 1; }; };';
const rowsIn = (items) => items.flatMap(({ text, box }) => (text ? `${text} ${box[1]}` : []));
const rows = (count) => ({ 'It.rows': Array.from({ length: count }, (_, row) => `r${row}`).join('|') });

describe('a list box', () => {
  it('stacks its rows a text height apart, or a larger rowHeight', () => {
    expect(rowsIn(one('ListBox', '', rows(2)))).toEqual(['r0 200', 'r1 220']);
    expect(rowsIn(one('ListBox', 'rowHeight = "40 * pixelH";', rows(2)))).toEqual(['r0 210', 'r1 250']);
  });

  it('marks the default item, or the one that the state selects', () => {
    expect(one('ListBox', ITEMS)).toMatchObject([
      { color: [0, 0, 0, 0.3] },
      { text: 'one', color: WHITE },
      { box: [100, 220, 400, 240] },
      { text: 'two', color: BLACK },
    ]);
    expect(one('ListBox', ITEMS, { 'It.selected': -1 })).toHaveLength(3);
  });

  it('has a scrollbar only once its rows do not fit', () => {
    const arrowsWith = (count) =>
      one('ListBox', '', rows(count)).filter(({ kind }) => kind === 'line').length;
    expect([5, 6].map(arrowsWith)).toEqual([0, 2]);
  });

  it('shows the rows that it is scrolled to', () => {
    const shown = rowsIn(one('ListBox', '', { ...rows(20), 'It.scroll': '45 * pixelH' }));
    expect([shown[0], shown.at(-1)]).toEqual(['r2 195', 'r7 295']);
  });
});

it.each([
  [{}, ['two']],
  [{ 'It.selected': 0 }, ['one']],
  [{ 'It.rows': 'a|b' }, ['a']],
  [{ 'It.rows': '' }, []],
  [{ 'It.selected': 9 }, []],
])('a combo box with %j shows %j', (set, shown) => {
  expect(texts(dialogOf(control('Combo', ITEMS)), set)).toEqual(shown);
});
