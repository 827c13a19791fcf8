import type { Diagnostic } from '@boresight/base';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readSettings } from './read-settings.ts';

function read(text: string) {
  const faults: Diagnostic[] = [];
  const settings = readSettings('/m/boresight.toml', text, (fault) => faults.push(fault));
  return { settings, faults, lines: faults.map(({ location, message }) => `${location?.line}: ${message}`) };
}

const WHOLE = `version = 1
include = ['P:\\', "../shared"]
mods = "@cba"
game = true
preset = "mods.html"
language = "German"

[define]
DEBUG = true
LEVEL = 3

[aspect]
HUD = 0.78
"Jet/MFD/Left" = "4:3"

[lint]
unused-bone = "off"

[budget]
texts = 80

[test]
snapshots = "pictures"
size = 256
threshold = 0.1
max-diff-pixels = 4
auto = false
exclude = ["Old"]

[[test.case]]
name = "climb"
display = ["HUD", "HMD"]
set = { pitch = 10, userText2 = "ARM", mgun = true }

[[test.case]]
name = "landing"
scenario = "landing.json"
time = 2.5
size = "640x480"
`;

it('reads every field', () => {
  const { settings, faults } = read(WHOLE);
  expect(faults).toEqual([]);
  expect(settings).toMatchObject({
    includes: ['P:/', '/shared'],
    mods: ['/m/@cba'],
    game: true,
    preset: '/m/mods.html',
    language: 'German',
    defines: new Map(Object.entries({ DEBUG: '1', LEVEL: '3' })),
    aspects: new Map(Object.entries({ HUD: 0.78, 'Jet/MFD/Left': 4 / 3 })),
    lint: new Map([['unused-bone', 'off']]),
    budget: { texts: 80 },
    test: {
      snapshots: '/m/pictures',
      size: '256',
      threshold: 0.1,
      maxDiffPixels: 4,
      auto: false,
      exclude: ['Old'],
      cases: [
        { name: 'climb', displays: ['HUD', 'HMD'], set: { pitch: '10', userText2: 'ARM', mgun: '1' } },
        { index: 1, name: 'landing', scenario: '/m/landing.json', timeSeconds: 2.5, size: '640x480' },
      ],
    },
  });
});

it('locates a key, or else the table round it', () => {
  const { settings } = read(WHOLE);
  expect(settings.locate('lint', 'unused-bone')).toMatchObject({ line: 17, column: 1, length: 11 });
  expect(settings.locate('test', 'case', 1, 'time')?.line).toBe(38);
  expect(settings.locate('test', 'case', 1, 'page')?.line).toBe(35);
});

it.each([
  ['include = [\n"a",\n3]', '4: include must be a path in quotes.'],
  ['game = "C:\\temp"', '2: game must be a path in quotes, true or false.'],
  ['lint = 3', '2: lint must be a table.'],
  ['[aspect]\nHUD = "4:0"', '3: aspect.HUD must be a width over height, such as 0.78 or "4:3".'],
  ['[lint]\nx = "loud"', '3: lint.x must be "error", "warning", "note" or "off".'],
  ['[budget]\npoints = -1', '3: budget.points must be a whole number from 0.'],
  ['[define]\n"a b" = 1', '3: define.a b is not the name of a macro.'],
  ['[[test.case]]\npage = "x"', '2: test.case has no name.'],
  [
    '[[test.case]]\nname = "a"\n[[test.case]]\nname = "A"',
    '5: test.case.name repeats that of an earlier case.',
  ],
])('names the line and field in %j, and applies the rest', (text, fault) => {
  const { settings, lines } = read(`language = "Czech"\n${text}`);
  expect(lines).toEqual([fault]);
  expect(settings.language).toBe('Czech');
});

it('suggests the key that was meant', () => {
  expect(read('includes = []').faults).toMatchObject([{ help: 'Did you mean include?' }]);
});

it.each([
  ['game = "P:\\arma"', 1],
  ['game = yes', 1],
  ['include = ["a",\n  "b"', 2],
  ['include = [\n  "a"\n  "b"\n]', 3],
  ['game = true\ngame = false', 2],
  ['just words', 1],
])('reads on after the bad TOML %j', (text, line) => {
  const { settings, faults } = read(`${text}\nlanguage = "Czech"\n[budget]\ntexts = 1`);
  expect(faults.map(({ location }) => location?.line)).toEqual([line]);
  expect(settings).toMatchObject({ language: 'Czech', budget: { texts: 1 } });
});

it('drops a table whose header is bad, rather than add its keys to the one before', () => {
  const { settings, faults } = read('[define]\nA = 1\n[aspect\nHUD = 2\n[budget]\ntexts = 1');
  expect(faults).toHaveLength(1);
  expect([[...settings.defines.keys()], settings.budget]).toEqual([['A'], { texts: 1 }]);
});

it('names a character that only looks right', () => {
  expect(read('game\u00a0= true').lines).toEqual([
    '1: This is not valid TOML. Unexpected character: U+00A0.',
  ]);
});

it('lets a stray byte pass in a comment', () => {
  expect(read('# Zo\udceb\ngame = true')).toMatchObject({ faults: [], settings: { game: true } });
});

it('refuses a newer version', () => {
  expect(() => read('version = 2')).toThrow(/version 2/);
});

it('takes no harm from __proto__', () => {
  const { settings, lines } = read('[define]\n__proto__ = 1\n[__proto__]\npolluted = 1');
  expect(settings.defines.get('__proto__')).toBe('1');
  expect(lines).toEqual(['3: __proto__ is not a setting.']);
  expect({}).not.toHaveProperty('polluted');
});

it('survives any edit, with each fault on a line of the file', () => {
  const edit = fc.tuple(
    fc.integer({ min: 12, max: WHOLE.length }),
    fc.nat(20),
    fc.string({ unit: fc.constantFrom(...'[]{}"\'=.,\n\\#a1') }),
  );
  fc.assert(
    fc.property(edit, ([at, removed, inserted]) => {
      const text = WHOLE.slice(0, at) + inserted + WHOLE.slice(at + removed);
      for (const { location } of read(text).faults)
        expect(location?.line).toBeLessThanOrEqual(text.split('\n').length);
    }),
    { seed: 1, numRuns: 200 },
  );
});
