import { describe, expect, it } from 'vitest';
import { at, dialogOf, displaysOf, drawn, sized, texts } from './screens.ts';

const [RED, GREEN, BLUE, WHITE] = [
  [1, 0, 0, 1],
  [0, 1, 0, 1],
  [0, 0, 1, 1],
  [1, 1, 1, 1],
];
const PLACE = at(100, 200, 300, 100);
const FILLED = 'colorBackground[] = {1,0,0,1};';
const control = (base, body = '', name = 'It') => `class ${name}: Rsc${base} { ${PLACE} ${body} };`;
const one = (base, body, set = {}) => drawn(dialogOf(control(base, body)), set);
const codesOf = (display) => display.diagnostics().map(({ code }) => code);

describe('the screen', () => {
  const box = dialogOf(`class It: RscText { x = 0; y = 0; w = 1; h = 1; ${FILLED} };`);

  it.each([
    ['1920x1080', 'normal', [456, 162, 1464, 918]],
    ['1920x1080', 'small', [564, 243, 1356, 837]],
    ['1920x1080', 'Very Large', [240, 0, 1680, 1080]],
    ['1600x1200', 'normal', [240, 180, 1360, 1020]],
    ['3440x1440', 'normal', [1048, 216, 2392, 1224]],
  ])('of %s at %s has 0 to 1 in a 4:3 box', (screen, interfaceSize, pixels) => {
    expect(drawn(box, { screen, interfaceSize })[0].box).toEqual(pixels);
  });

  it.each([
    ['1920x1080', 'normal', 12],
    ['1920x1080', 'veryLarge', 16],
    ['3840x2160', 'normal', 24],
  ])('of %s at %s has a pixel grid of %i', (screen, interfaceSize, grid) => {
    const cell = dialogOf(`class It: RscText { x = "safeZoneX"; w = "pixelGrid * pixelW"; ${FILLED} };`);
    expect(drawn(cell, { screen, interfaceSize })[0].box[2]).toBe(grid);
  });

  it('reads profile variables from the state, the default profile, or the fallback', () => {
    const variable = (name) => `"profileNamespace getVariable ['${name}', 0.25 * 2]"`;
    const body = `colorBackground[] = {${variable('Mine')}, ${variable('IGUI_BCG_RGB_G')}, 0, 1};`;
    expect(one('Text', body)[0].color).toEqual([0.5, 0.2, 0, 1]);
    expect(one('Text', body, { 'profileNamespace.mine': 1 })[0].color[0]).toBe(1);
  });
});

describe('displays', () => {
  const TITLE = `class RscTitles { class Note { idd = -1; fadeIn = 2; duration = 3; fadeOut = 1;
    class Controls { ${control('Text', FILLED)} }; }; };`;

  it('are overlays, dialogs and lone controls', () => {
    const lone = control('Text', 'text = "a";', 'Lone');
    const found = displaysOf(`${TITLE} ${lone} class Menu { idd = 3; class Controls {}; };`);
    expect(found.map(({ name, kind }) => `${name} ${kind}`)).toEqual([
      'RscTitles/Note title',
      'Menu dialog',
      'Lone title',
    ]);
  });

  it('fade in, stay and fade out', () => {
    const [title] = displaysOf(TITLE);
    const opacityAt = (seconds) => drawn(title, { 'Note.shownAt': 0 }, seconds)[0]?.color[3];
    expect([1, 4, 5.5, 7].map(opacityAt)).toEqual([0.5, 1, 0.5, undefined]);
    expect(drawn(title)[0].color[3]).toBe(1);
  });

  it('draw the background first, and take lists of names', () => {
    const [listed] =
      displaysOf(`class Dialog { idd = 1; controls[] = {Front, Missing}; controlsBackground[] = {Back};
      ${control('Text', 'text = "front";', 'Front')} ${control('Text', 'text = "back";', 'Back')} };`);
    expect(texts(listed)).toEqual(['back', 'front']);
    expect(codesOf(listed)).toEqual(['unknown-control']);
  });
});

describe('static controls', () => {
  it.each([
    [0, 108, 'right'],
    [1, 392, 'left'],
    [2, 250, 'center'],
  ])('of style %i put their text at %i, centred in their height', (style, x, align) => {
    expect(one('Text', `text = "a"; style = ${style};`)).toMatchObject([{ align, box: [x, 240, x, 260] }]);
  });

  it('wrap and break several lines', () => {
    const lines = dialogOf(control('TextMulti', String.raw`text = "0123456789 0123456789 0123456789\nend";`));
    expect(texts(lines)).toEqual(['0123456789 0123456789', '0123456789', 'end']);
  });

  it('put a shadow or an outline behind the text', () => {
    const shadowed = (shadow) => drawn(dialogOf(`class It: RscText { text = "a"; shadow = ${shadow}; };`));
    expect(shadowed(1).map(({ color }) => color[0])).toEqual([0, 1]);
    expect(shadowed(2).length).toBeGreaterThan(4);
  });

  it('stretch, fit and tile pictures', () => {
    const body = 'text = "a.paa"; colorText[] = {0,1,0,1};';
    expect(one('Picture', body)).toMatchObject([
      { texture: 'a.paa', color: GREEN, box: [100, 200, 400, 300] },
    ]);
    expect(one('PictureKeepAspect', body)[0].box).toEqual([150, 200, 350, 300]);
    expect(one('Picture', `${body} style = 0x90; tileW = 3; tileH = 2;`)[0].faces).toHaveLength(6);
  });

  it('draw frames and lines unfilled', () => {
    expect(one('Frame', FILLED).map(({ kind }) => kind)).toEqual(['line']);
    expect(one('Line')).toMatchObject([{ kind: 'line', box: [100, 200, 400, 300] }]);
  });
});

describe('other controls', () => {
  it('are placed in their group, and cut to it', () => {
    const inner = `class Controls { class In: RscText { x = "50 * pixelW"; y = 0; ${sized(900, 10)} ${FILLED} }; };`;
    expect(one('ControlsGroupNoScrollbars', inner)).toMatchObject([
      { box: [150, 200, 1050, 210], clip: [100, 200, 400, 300] },
    ]);
  });

  it('fill a progress bar from the left', () => {
    expect(one('Progress', '', { 'It.value': 0.1 })[0].box).toEqual([100, 200, 130, 300]);
  });

  it('read structured text, with alpha first in its colours', () => {
    const text = `text = "<t color='#80ff0000' size='2'>big</t><br/>a &lt;b&gt;";`;
    const [big, ...small] = one('StructuredText', text).filter(({ color }) => color[0] === 1);
    expect([big.text, big.color[1], big.color[3].toFixed(1), big.box[3] - big.box[1]]).toEqual([
      'big',
      0,
      '0.5',
      40,
    ]);
    expect([small.map(({ text }) => text).join(''), small[0].box[1]]).toEqual(['a <b>', 240]);
  });

  it('show their rows, text and value at rest', () => {
    const set = { 'It.rows': 'one|two', 'It.selected': 1 };
    expect(texts(dialogOf(control('ListBox')), set)).toEqual(['one', 'two']);
    expect(texts(dialogOf(control('Combo')), set)).toEqual(['two']);
    expect(texts(dialogOf(control('Edit', 'text = "typed";')))).toEqual(['typed']);
    expect(one('CheckBox', '', { 'It.checked': 1 }).length).toBeGreaterThan(one('CheckBox').length);
    const rightOfBar = (value) =>
      one('XSliderH', 'sliderRange[] = {0,10};', { 'It.value': value }).map(({ box }) => box[2]);
    expect(rightOfBar(2)).not.toEqual(rightOfBar(8));
  });

  it('are a labelled box, and reported, where their type is not drawn', () => {
    const map = dialogOf(control('Text', 'type = 101;'));
    expect([texts(map), codesOf(map)]).toEqual([['It: map'], ['control-not-drawn']]);
  });

  it('fall back on a default for a value that cannot be worked out', () => {
    const faulty = dialogOf('class It: RscText { x = "GRID_X + 1"; text = "a"; shadow = 0; };');
    expect([texts(faulty), codesOf(faulty)]).toEqual([['a'], ['invalid-control-value']]);
  });
});

describe('buttons', () => {
  const LOOK = `${FILLED} colorBackgroundActive[] = {0,1,0,1}; colorFocused[] = {0,0,1,1};
    colorBackgroundDisabled[] = {1,1,1,1}; offsetPressedX = "5 * pixelW";`;

  it.each([
    ['normal', RED, 100],
    ['hover', GREEN, 100],
    ['focused', BLUE, 100],
    ['pressed', GREEN, 105],
    ['disabled', WHITE, 100],
  ])('have a face for %s', (state, color, left) => {
    expect(one('Button', LOOK, { 'It.state': state })).toMatchObject([
      { color, box: [left, 200, left + 300, 300] },
    ]);
  });

  it.each(['ActiveText', 'ButtonMenu'])(
    'of the class Rsc%s change under the mouse and when disabled',
    (base) => {
      const body = 'text = "a"; color[] = {1,0,0,1}; colorActive[] = {0,1,0,1}; colorDisabled[] = {0,0,1,1};';
      const looks = ['normal', 'hover', 'disabled'].map((state) =>
        JSON.stringify(one(base, body, { 'It.state': state })),
      );
      expect(new Set(looks).size).toBe(3);
    },
  );

  const menu = dialogOf(`${control('Button', 'tooltip = "tip"; action = "hint 1";', 'Go')}
    class Cancel: RscButton { idc = 2; ${at(500, 200, 100, 100)} };`);
  const over = (type, x) => ({ type, x: x / 1920, y: 250 / 1080 });
  const after = (...events) =>
    events.reduce(({ set }, event) => menu.respond(event, { set, timeSeconds: 0 }), { set: {} });

  it('show a tooltip under the mouse', () => {
    expect([texts(menu), texts(menu, after(over('move', 200)).set)]).toEqual([[], ['tip']]);
  });

  it('give their action as text when pressed and released, and not when the mouse has left', () => {
    expect(after(over('press', 200), over('release', 200)).action).toEqual({
      element: 'Controls/Go',
      text: 'hint 1',
    });
    expect(after(over('press', 200), over('release', 900)).action).toBeUndefined();
  });

  it('take the focus in turn, and close the dialog on idc 2', () => {
    const [next, activate] = [{ type: 'next' }, { type: 'activate' }];
    expect(after(next, next, next, activate).action?.element).toBe('Controls/Go');
    expect(drawn(menu, after(next, next, activate).set)).toEqual([]);
  });
});

describe('the HTML control', () => {
  const page = (html) => dialogOf(control('HTML', 'filename = "a.html";'), { 'a.html': html });
  const BOOK = `<h1>Top</h1><p align="right"><a href="#Two">on</a></p><script>alert(1)</script>
    <hr><p><a name="Two"></a><b>x &amp; y</b><br><img src="b.paa" width="40" height="20"></p>`;

  it('shows one section, and follows a link to another', () => {
    const book = page(BOOK);
    expect(texts(book)).toEqual(['Top', 'on']);
    const link = drawn(book).find(({ text }) => text === 'on');
    expect(link.box[0]).toBeGreaterThan(300);

    const click = { type: 'release', x: (link.box[0] + 5) / 1920, y: (link.box[1] + 5) / 1080 };
    const { set } = book.respond(click, { set: {}, timeSeconds: 0 });
    expect(drawn(book, set)).toMatchObject([
      { text: 'x & y', font: 'RobotoCondensedBold' },
      { texture: 'b.paa' },
    ]);
  });

  it('reads the charset that a file declares', () => {
    const bytes = Buffer.from('<meta charset="windows-1251"><p>\xc4\xe0', 'latin1');
    expect(texts(page(bytes))).toEqual(['Да']);
  });

  it.each([
    [undefined, 'missing-html'],
    ['<a href="#nowhere">a</a>', 'broken-html-link'],
    ['<meta charset="klingon">a', 'unknown-charset'],
    ['a '.repeat(600_000), 'limit-exceeded'],
  ])('reports fault %#', (html, code) => {
    expect(codesOf(page(html))).toEqual([code]);
  });
});

describe('a state', () => {
  const label = dialogOf(control('Text', 'idc = 7; text = "a"; show = 0;'));

  it('sets text, colour, place and visibility, by idc or by class name', () => {
    expect(drawn(label)).toEqual([]);
    const set = { '7.show': 1, 'it.TEXT': 'b', 'It.color': '0,1,0,1', '7.x': 0 };
    expect(drawn(label, set)).toMatchObject([{ text: 'b', color: GREEN, box: [464, 240, 464, 260] }]);
    expect(label.pages().map(({ set }) => set)).toEqual([{}, { 'It.show': 1 }]);
  });

  it('creates copies of a class in a group', () => {
    const row = `class Row: RscText { x = 0; y = 0; ${sized(100, 20)} text = "row"; };`;
    const list = dialogOf(control('ControlsGroupNoScrollbars'), {}, row);
    const set = { 'Row.copies': 2, 'Row.in': 'It', 'Row.stepY': '30 * pixelH', 'Row#2.text': 'last' };
    expect(drawn(list, set).map(({ text, box }) => [text, box[1]])).toEqual([
      ['row', 200],
      ['last', 230],
    ]);
  });

  it.each([
    [{ 'Itt.text': 'a' }, 'has no control "Itt"'],
    [{ 'It.txt': 'a' }, 'has no setting "txt"'],
    [{ 'It.color': 'green' }, 'takes a colour'],
    [{ 'It.copies': 1e6 }, 'from 0 to 1000'],
    [{ screen: '99999x1' }, 'a width and a height'],
  ])('is at fault with %j', (set, message) => {
    expect(label.checkState(set)).toMatchObject([{ message: expect.stringContaining(message) }]);
  });
});
