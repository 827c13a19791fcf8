import { expect, it } from 'vitest';
import { decodeHtml } from './charset.ts';
import { parseHtml } from './html.ts';

const wordsOf = ({ inlines }) => inlines.map((inline) => inline.text ?? `<${inline.kind}>`).join('');
const outline = (markup) => parseHtml(markup).map(({ paragraphs }) => paragraphs.map(wordsOf));

it.each([
  ['<p>a</p><p>b</p><hr><p>c</p>', [['a', 'b'], ['c']]],
  ['<p>  a \n\t b</p>', [['a b']]],
  ['<p>a<br> b</p>', [['a<break>b']]],
  ['<p>a<p>b', [['a', 'b']]],
  ['<ul><li>a<li>b</ul>', [['a', 'b']]],
  ['<title>t</title><style>s</style><script>x</script><i>a</i>', [['a']]],
  ['&lt;b&gt;&nbsp;&#65;', [['<b>\u00a0A']]],
  ['<hr><hr>a<hr>', [['a']]],
  ['', []],
])('reads %j', (markup, sections) => {
  expect(outline(markup)).toEqual(sections);
});

it('keeps the tag, alignment, boldness and link of what is nested', () => {
  const [{ names, paragraphs }] = parseHtml(
    '<a name="Top"></a><H2 ALIGN="Center"><a href="#x"><b>a</b></a>b</H2>',
  );
  expect(names).toEqual(['Top']);
  expect(paragraphs).toMatchObject([
    {
      tag: 'h2',
      align: 'center',
      inlines: [
        { isBold: true, href: '#x' },
        { isBold: false, href: undefined },
      ],
    },
  ]);
});

it.each([
  ['a meta tag', Buffer.from('<meta charset="windows-1251">\xc4\xe0', 'latin1')],
  ['a content type', Buffer.from('<meta content="text/html; charset=koi8-r">\xe4\xc1', 'latin1')],
  ['a byte order mark, over a tag', Buffer.from('\ufeff<meta charset="windows-1251">Да')],
  ['the bytes, where a tag wrongly says UTF-16', Buffer.from('<meta charset="utf-16">Да')],
  ['a byte order mark of UTF-16', Buffer.from('\ufeffДа', 'utf16le')],
])('takes the charset from %s', (_, bytes) => {
  expect(decodeHtml(bytes).text.slice(-2)).toBe('Да');
});
