import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { type DefaultTreeAdapterMap, parse } from 'parse5';
import { SaxesParser } from 'saxes';
import { describe, expect, it } from 'vitest';
import { runsOf } from '../../../../testing/random-runs.ts';
import { htmlReport } from './html/html-report.ts';
import { junitReport } from './junit.ts';
import { markdownReport } from './markdown.ts';
import type { Report, Result } from './report.ts';

const SYNTAX = [
  ...[
    '<',
    '>',
    '&',
    '"',
    "'",
    '</code>',
    '<script>',
    '</title>',
    '<!--',
    ']]>',
    '&amp;',
    '&#0;',
    '<img src=x>',
  ],
  ...[
    '`',
    '```',
    '*',
    '_',
    '|',
    '\\',
    '[a](b)',
    '![a](b)',
    '# ',
    '- ',
    '@team',
    'www.example.com',
    '$&',
    ' ',
  ],
  ...['\n', '\r\n', '\n\n', '\t', '\0', '\x1b[31m', '\ud800', '\uffff', '\u2028'],
];
const hostile = fc
  .array(fc.oneof(fc.constantFrom(...SYNTAX), fc.string({ unit: 'binary', minLength: 1, maxLength: 3 })), {
    minLength: 1,
    maxLength: 6,
  })
  .map((parts) => parts.join(''));

/** What a reader should see: the text, with a mark for each character that cannot be shown. */
const shown = (text: string) =>
  [...text].map((one) => (/[\p{Cc}\p{Cs}\u2028\u2029\ufffe\uffff]/u.test(one) ? '\ufffd' : one)).join('');

/** The text stands in every field that a user's files can fill. */
function reportWith(text: string): Report {
  const source = { file: text, line: 1 };
  const named = { name: text, file: `${text.replaceAll('/', '')}/x.png`, accept: text };
  const cases: Result[] = [
    { ...named, outcome: 'errored', notes: [text], source },
    { ...named, outcome: 'changed', changes: [{ element: text, kind: 'other text', detail: text, source }] },
    { ...named, outcome: 'passed' },
  ];
  const coverage = { elements: 2, undrawn: [{ display: text, element: text, source }] };
  return { version: 1, command: 'test', limits: { threshold: 0, maxDiffPixels: 0 }, cases, coverage };
}

/** A document as a parser sees it: its tags and attribute names, and apart from them its text. */
type Reading = { structure: string[]; texts: string[] };

function readHtml(html: string): Reading {
  const reading: Reading = { structure: [], texts: [] };
  const visit = (node: DefaultTreeAdapterMap['node']) => {
    if (node.nodeName === '#text' && 'value' in node) return void reading.texts.push(node.value);
    reading.structure.push(
      [node.nodeName, ...('attrs' in node ? node.attrs.map(({ name }) => name) : [])].join(),
    );
    if ('childNodes' in node) node.childNodes.forEach(visit);
    reading.structure.push('end');
  };
  visit(parse(html));
  return reading;
}

function readXml(xml: string): Reading {
  const reading: Reading = { structure: [], texts: [] };
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => {
    reading.structure.push([name, ...Object.keys(attributes)].join());
    reading.texts.push(...Object.values(attributes));
  });
  parser.on('text', (text) => reading.texts.push(text));
  parser.write(Buffer.from(xml).toString()).close();
  return reading;
}

const markdown = new MarkdownIt({ html: true, linkify: true });
const READERS = {
  HTML: (report: Report) => readHtml([...htmlReport(report, () => new Uint8Array())].join('')),
  JUnit: (report: Report) => readXml(junitReport(report)),
  Markdown: (report: Report) => readHtml(markdown.render(markdownReport(report))),
};

describe.each(Object.entries(READERS))('the %s report', (_, read) => {
  it("keeps users' text as text", () => {
    const plain = read(reportWith('WORD'));
    expect(plain.texts.join().split('WORD').length).toBeGreaterThan(7);
    fc.assert(
      fc.property(hostile, (core) => {
        const text = `a${core.replaceAll('/', '')}z`;
        const { structure, texts } = read(reportWith(text));
        expect(structure).toEqual(plain.structure);
        expect(texts).toEqual(plain.texts.map((one) => one.split('WORD').join(shown(text))));
        expect(read(reportWith(core)).structure).toEqual(plain.structure);
      }),
      { seed: 5, numRuns: runsOf(200) },
    );
  });
});

it('counts failures and errors for JUnit, but not what the run settled', () => {
  const report = reportWith('x');
  report.cases.push({ name: 'n', file: 'n.png', outcome: 'new', settled: 'written' });
  expect(junitReport(report)).toContain('<testsuites tests="4" failures="1" errors="1">');
});

it('keeps the summary of a huge run within a comment on GitHub', () => {
  // Too long by each of these alone: the causes, a cause's cases, its notes, and the length of a line.
  const long = 'x'.repeat(1000);
  const cases = Array.from({ length: 900 }, (_, at): Result => {
    const notes = Array.from({ length: 20 }, () => `${at % 30}${long}`);
    return { name: long, file: 'x.png', outcome: 'changed', notes };
  });
  expect(markdownReport({ ...reportWith('x'), cases }).length).toBeLessThan(65_536);
});
