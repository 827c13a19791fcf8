import { Buffer } from 'node:buffer';
import { stripVTControlCharacters } from 'node:util';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { boresight, type Files, folderOf } from '../../../../testing/command.ts';
import { runMain } from '../../../../testing/run-main.ts';
import { githubReport } from './github.ts';
import type { CheckResult } from './report.ts';
import { sarifReport } from './sarif.ts';
import { textReport } from './text.ts';

const HUD = `#define BAR(bone) class Bar { type = line; points[] = {{bone, 1}, {{0.6, 0.5}, 1}}; widht = 2; };
class Bones { class Nose { type = fixed; pos[] = {0.5, 0.5}; }; };
class Draw {
  condition = "user3";
  BAR(Nose)
};
`;
const BROKEN = `${HUD}};`;

const check = (files: Files, ...args: string[]) =>
  runMain(['check', '.', '--no-game', ...args], folderOf(files));

test('prints a fault as compilers do, and passes on a warning', async () => {
  const { stdout, stderr, status } = await check({ 'config.cpp': HUD });
  expect(stdout).toMatchInlineSnapshot(`
    "config.cpp:5:3: warning: widht is no property of this line element, so it is ignored. [unknown-property]
         5 | BAR(Nose)
           | ^^^^^^^^^
      in macro BAR, config.cpp:1:85
         1 | Bar { type = line; points[] = {{bone, 1}, {{0.6, 0.5}, 1}}; widht = 2; };
           |                                                             ^^^^^
      help: Did you mean width?
    "
  `);
  expect([stderr, status]).toEqual(['Checked 1 display: 1 warning.\n', 0]);
});

test.each([
  ['an error', BROKEN, [], 1],
  ['a warning, with --strict', HUD, ['--strict'], 1],
  ['a note, with --strict', HUD.replace('widht', 'scale'), ['--strict'], 0],
  ['an unknown format', HUD, ['--format', 'xml'], 2],
  ['an unknown code', HUD, ['--explain', 'unused-bones'], 2],
])('exits rightly on %s, as a process', (_, config, args, status) => {
  expect(boresight(['check', '.', '--no-game', ...args], folderOf({ 'config.cpp': config })).status).toBe(
    status,
  );
});

test('gives JSON', async () => {
  expect(JSON.parse((await check({ 'config.cpp': HUD }, '--format', 'json')).stdout)).toEqual({
    version: 1,
    diagnostics: [
      {
        code: 'unknown-property',
        severity: 'warning',
        message: 'widht is no property of this line element, so it is ignored.',
        file: 'config.cpp',
        line: 5,
        column: 3,
        help: 'Did you mean width?',
        macros: [{ name: 'BAR', file: 'config.cpp', line: 1, column: 85 }],
      },
    ],
  });
});

test('gives SARIF, with the rules that it names', async () => {
  const [run] = JSON.parse((await check({ 'my jet/config.cpp': BROKEN }, '--format', 'sarif')).stdout).runs;
  expect(run.tool.driver.rules.map(({ id }) => id).sort()).toEqual(['stray-brace', 'unknown-property']);
  expect(run.results[0]).toMatchObject({
    ruleId: 'stray-brace',
    level: 'error',
    locations: [
      { physicalLocation: { artifactLocation: { uri: 'my%20jet/config.cpp' }, region: { startLine: 7 } } },
    ],
  });
});

test('maps slots, and explains a code', async () => {
  expect((await check({ 'config.cpp': HUD }, '--slots')).stdout).toBe('user3\n  MFD\n    Draw\n');
  expect((await check({}, '--explain', 'unused-bone')).stdout).toMatch(
    /^No point hangs on a bone\. Level: note\./,
  );
});

test('other commands keep to the levels of the project file', async () => {
  const list = (files: Files) =>
    runMain(['list', '.', '--no-game'], folderOf({ 'config.cpp': BROKEN, ...files }));
  expect((await list({})).stderr).toContain('[stray-brace]');
  expect((await list({ 'boresight.toml': '[lint]\nstray-brace = "off"' })).stderr).toBe('');
});

test.each<[string, (text: string) => string | Uint8Array]>([
  ['UTF-8 with a BOM and CRLF', (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  [
    'Windows-1252 with tabs and no last line end',
    (text) => Buffer.from(text.replaceAll('  ', '\t\t').trimEnd(), 'latin1'),
  ],
])('finds the same in files saved as %s, under an awkward path', async (_, save) => {
  const config = `// Höhe\n${HUD}\nclass Extra {};  }; // boresight-ignore stray-brace\n`;
  const toml = '# Höhe\n[lint]\nunknown-property = "error"\n';
  const { stdout } = await check(
    { '$Hélice 2/config.cpp': save(config), 'boresight.toml': save(toml) },
    '--format',
    'json',
  );
  expect(JSON.parse(stdout).diagnostics).toMatchObject([
    { severity: 'error', file: '$Hélice 2/config.cpp', line: 6, column: 3 },
  ]);
});

describe("users' text stays text", () => {
  const pieces = fc.constantFrom(
    '\n',
    '\r',
    '::',
    '::error::',
    '%',
    '%0A',
    ',',
    '\x1b[2J',
    '\x85',
    '{0}',
    '[a](1)',
    'é',
    ' ',
  );
  const hostile = fc.array(pieces, { maxLength: 8 }).map((parts) => `a${parts.join('')}z`);
  const holds = (property: (text: string, result: CheckResult) => void) => () =>
    fc.assert(
      fc.property(hostile, (text) => {
        const location = { file: text, line: 1, column: 1, offset: 0, length: 1, macros: [] };
        const diagnostics = [{ code: 'syntax', severity: 'error', message: text, location }];
        const workspace = { sourceText: () => text, settings: {} };
        property(text, { diagnostics, workspace, isVerbose: true } as unknown as CheckResult);
      }),
      { seed: 1 },
    );

  test(
    'in an annotation',
    holds((text, result) => {
      const [, file, message] = /^::error file=([^:,]*),line=1,col=1,title=syntax::(.*)$/.exec(
        githubReport(result),
      )!;
      const shown = text.replace(/\p{Cc}/gu, '\ufffd');
      expect([file!, message!].map(decodeURIComponent)).toEqual([shown, shown]);
    }),
  );

  test(
    'in SARIF',
    holds((text, result) => {
      const [{ message, locations }] = JSON.parse(sarifReport(result)).runs[0].results;
      expect(message.text.replaceAll('{{', '')).not.toMatch(/\{|\]\(/);
      expect(decodeURIComponent(locations[0].physicalLocation.artifactLocation.uri)).toBe(text);
    }),
  );

  test(
    'in a terminal',
    holds((_, result) => {
      const lines = stripVTControlCharacters(textReport(result)).split('\n');
      expect(lines).toHaveLength(3);
      expect(lines.join('')).not.toMatch(/\p{Cc}/u);
      expect(textReport(result)).not.toContain('\x1b[2J');
    }),
  );
});
