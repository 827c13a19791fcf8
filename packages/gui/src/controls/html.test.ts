import { expect, it } from 'vitest';
import { codesOf, control, dialogOf, drawn, RED, texts } from '../../test/screens.ts';

const page = (html, body = '') =>
  dialogOf(control('HTML', `filename = "doc\\a.html"; ${body}`), { 'doc\\a.html': html });
const BOOK = `<h1>Top</h1><p align="right"><a href="#Two">on</a></p><script>alert(1)</script>
  <hr><p><a name="Two"></a><b>x &amp; y</b><br><img src="b.paa" width="40" height="20"></p>`;

function mouseOver(book, type, text) {
  const { box } = drawn(book).find((item) => item.text === text);
  return book.respond({ type, x: (box[0] + 5) / 1920, y: (box[1] + 5) / 1080 }, { set: {}, timeSeconds: 0 });
}

it('shows the first section, or the one that the state names', () => {
  expect([texts(page(BOOK)), texts(page(BOOK), { 'It.section': 'two' })]).toEqual([['Top', 'on'], ['x & y']]);
});

it('has H1 1.2 grid rows tall, H2 on the right, and P one row tall', () => {
  const boxes = drawn(page('<h1>a</h1><h2>b</h2><p>c</p>')).map(({ box }) => box);
  expect(boxes).toEqual([
    [108, 200, 108, 236],
    [377, 236, 377, 267],
    [108, 267, 108, 297],
  ]);
});

it('follows a link to a section, with its bold text and an image beside the file', () => {
  const book = page(BOOK);
  expect(drawn(book, mouseOver(book, 'release', 'on').set)).toMatchObject([
    { text: 'x & y', font: 'RobotoCondensedBold' },
    { texture: 'doc\\b.paa' },
  ]);
});

it('underlines a link, and gives it colorLinkActive under the mouse', () => {
  const book = page(BOOK, 'colorLinkActive[] = {1,0,0,1};');
  expect(drawn(book).slice(1)).toMatchObject([{ color: [1, 1, 1, 0.75] }, { kind: 'line' }]);
  expect(drawn(book, mouseOver(book, 'move', 'on').set)[1].color).toEqual(RED);
});

it('gives a link to elsewhere as text', () => {
  const book = page('<a href="https://example.com">out</a>');
  expect(mouseOver(book, 'release', 'out').action).toEqual({
    element: 'Controls/It',
    text: 'https://example.com',
  });
});

it('keeps the shape of an image that has one side', () => {
  const [{ box }] = drawn(page('<img src="b.paa" height="40">'));
  expect([box[2] - box[0], box[3] - box[1]]).toEqual([126, 63]);
});

it('has a page for each further section', () => {
  expect(
    page(BOOK)
      .pages()
      .map(({ name, set }) => [name, set]),
  ).toEqual([
    ['Default', {}],
    ['Default/It/Two', { 'It.section': 'Two' }],
  ]);
});

it.each([
  ['missing-html', undefined],
  ['broken-html-link', '<a href="#nowhere">a</a>'],
  ['unknown-charset', '<meta charset="klingon">a'],
  ['limit-exceeded', 'a '.repeat(600_000)],
])('reports %s', (code, html) => {
  expect(codesOf(page(html))).toEqual([code]);
});
