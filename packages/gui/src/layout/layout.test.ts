import { expect, it } from 'vitest';
import { codesOf, control, dialogOf, displaysOf, texts } from '../../test/screens.ts';

const label = (name) => control('Text', `text = "${name}";`, name);
const last = (text) => displaysOf(text).at(-1);

it('draws controlsBackground, objects and controls in that order, and later entries on top', () => {
  const dialog = last(`class D { idd = 1; class Controls { ${label('c') + label('d')} };
    class Objects { ${label('b')} }; class ControlsBackground { ${label('a')} }; };`);
  expect(texts(dialog)).toEqual(['a', 'b', 'c', 'd']);
});

it("takes only a list's own classes, but inherits a whole list", () => {
  const base = `class Base { idd = 1; class Controls { ${label('a') + label('b')} }; };`;
  expect(
    texts(last(`${base} class D: Base { class Controls: Controls { class b: b {}; ${label('c')} }; };`)),
  ).toEqual(['b', 'c']);
  expect(texts(last(`${base} class D: Base { idd = 2; };`))).toEqual(['a', 'b']);
});

it('looks the names of an array up through inheritance, and draws the rest where one is missing', () => {
  const dialog = last(
    `class Base { ${label('a')} }; class D: Base { idd = 1; controls[] = {B, lost, "A"}; ${label('b') + label('unlisted')} };`,
  );
  expect([texts(dialog), codesOf(dialog)]).toEqual([['b', 'a'], ['unknown-control']]);
});

it('stops at a group that holds itself', () => {
  const dialog = dialogOf(
    'class Book: Tabs {};',
    {},
    `class Page; class Tabs { type = 15; class Controls { class First: Page {}; }; };
    class Page { type = 15; class Controls { class More: Tabs {}; }; };`,
  );
  expect(codesOf(dialog)).toEqual(['recursive-group']);
});

it('stops at 32 nested groups, and at 10,000 controls', () => {
  const chain = Array.from(
    { length: 34 },
    (_, at) => `class G${at + 1}: RscControlsGroup { class Controls { class In: G${at} {}; }; };`,
  );
  const deep = dialogOf('class It: G34 {};', {}, `class G0: RscText {}; ${chain.join('')}`);
  expect(deep.diagnostics()).toMatchObject([{ message: expect.stringContaining('32 nested groups') }]);
  const many = dialogOf(Array.from({ length: 10_002 }, (_, at) => `class C${at}: RscText {};`).join(''));
  expect([many.elements().length, codesOf(many)]).toEqual([10_000, ['limit-exceeded']]);
});

it.each([
  ['its default button', `${control('ActiveText', '', 'A')} ${control('Button', 'default = 1;', 'B')}`, 'B'],
  ['its first active text', `${control('Button', '', 'A')} ${control('ActiveText', '', 'B')}`, 'B'],
  [
    'no plain or hidden button',
    `${control('Button', '', 'A')} ${control('Button', 'default = 1; show = 0;', 'B')}`,
    '',
  ],
])('a dialog opens with the focus on %s', (_, controls, name) => {
  const state = dialogOf(controls).read({ set: {}, timeSeconds: 0 });
  expect(['A', 'B'].filter((button) => state[`${button}.state`] === 'focused').join()).toBe(name);
});
