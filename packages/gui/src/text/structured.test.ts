import { expect, it } from 'vitest';
import { BLUE, GREEN, one, RED, WHITE } from '../../test/screens.ts';

const marked = (markup, attributes = '', set = {}) =>
  one('StructuredText', `text = "${markup}"; class Attributes { shadow = 0; ${attributes} };`, set);
const places = (markup) => marked(markup).map(({ box }) => box.slice(0, 2));

it('starts at the top, at the side inset, white and `size` tall', () => {
  expect(marked('a')).toMatchObject([{ color: WHITE, font: 'RobotoCondensed', box: [108, 200, 108, 220] }]);
});

it('takes its defaults from class Attributes', () => {
  expect(marked('ab', 'font = "TahomaB"; color = "#00ff00"; align = "right"; size = 2;')).toMatchObject([
    { font: 'TahomaB', color: GREEN, box: [352, 200, 352, 240] },
  ]);
});

it('takes the colour of a state over that of class Attributes', () => {
  expect(marked('a', 'color = "#00ff00";', { 'It.color': '1,0,0' })[0].color).toEqual(RED);
});

it('has alpha first in its colours, and ignores what is no colour', () => {
  expect(marked("<t color='#33ff0000'>a</t><t color='red'>b</t>").map(({ color }) => color)).toEqual([
    [1, 0, 0, 0.2],
    WHITE,
  ]);
});

it('nests, and goes back to the outer format', () => {
  expect(marked("<t color='#ff0000'>a<T FONT='TahomaB'>b</T>c</t>d")).toMatchObject([
    { color: RED, font: 'RobotoCondensed' },
    { color: RED, font: 'TahomaB' },
    { color: RED, font: 'RobotoCondensed' },
    { color: WHITE },
  ]);
});

it('has lines as tall as their tallest text, and empty ones as tall as the plain text', () => {
  expect(places("<t size='2'>a</t><br/>b<br/><br/>c")).toEqual([
    [108, 200],
    [108, 240],
    [108, 280],
  ]);
});

it.each([
  ['top', 200],
  ['middle', 210],
  ['bottom', 220],
  ['', 210],
])('aligns "%s" within the line', (valign, y) => {
  expect(places(`<t size='2'>a</t><t valign='${valign}'>b</t>`)[1]).toEqual([128, y]);
});

it('may have text on the left, in the middle and on the right of one line', () => {
  expect(places("<t align='right'>ab</t><t align='center'>cd</t>ef")).toEqual([
    [108, 200],
    [240, 200],
    [372, 200],
  ]);
});

it('reads entities, and keeps the text of unknown tags', () => {
  expect(
    marked('&lt;a&gt;&amp;<blink>b</blink>')
      .map(({ text }) => text)
      .join(''),
  ).toBe('<a>&b');
});

it('has an image as tall as the text, in its own aspect', () => {
  expect(marked("<img image='a.paa' size='2'/>b")).toMatchObject([
    { texture: 'a.paa', box: [108, 200, 188, 240] },
    { box: [188, 210, 188, 230] },
  ]);
});

it.each([
  ["shadow='true'", [[0, 0, 0, 0.5], 6]],
  ["shadow='1' shadowColor='#0000ff' shadowOffset='0.1'", [BLUE, 10]],
])('has a shadow with %s', (attributes, look) => {
  const [shadow, text] = marked(`<t size='5' ${attributes}>a</t>`);
  expect([shadow.color, shadow.box[0] - text.box[0]]).toEqual(look);
});

it('underlines on request, and links in colorLink', () => {
  expect(marked("<t underline='true'>ab</t><t underline='0'>c</t>").map(({ kind }) => kind)).toEqual([
    'text',
    'line',
    'text',
  ]);
  const [link, line] = marked("<a href='x'>ab</a>");
  expect([link.color.map((part) => Math.round(part * 255)), line.kind]).toEqual([
    [0xd0, 0x9b, 0x43, 255],
    'line',
  ]);
});
