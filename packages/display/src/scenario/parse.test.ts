import { readFileSync, writeFileSync } from 'node:fs';
import { decodeText, encodeText, InputError } from '@boresight/base';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BUILT_IN_SCENARIOS } from './built-in.ts';
import { formatScenario } from './format.ts';
import { scenarioJsonSchema } from './json-schema.ts';
import { parseScenario } from './parse.ts';
import { writtenStateAt } from './timeline.ts';

const SAMPLE = `{
  // Été
  "version": 1,
  "set": { "user1": 1, "user2": 1, "flaps": true, "userText1": "é\u00a0€" },
  "step": ["USER1"],
  "keyframes": [{ "time": 4, "set": { "user1": 5, "user2": 5 } },],
}`;

function faultIn(text: string) {
  try {
    parseScenario(text, 'a.json');
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { location, help = '' } = error.details;
    return `${location!.file}:${location!.line}: ${error.message}. ${help}`;
  }
  return undefined;
}

test('reads comments and trailing commas, and fills in the name and the duration', () => {
  expect(parseScenario(SAMPLE, 'C:\\my mod\\pages.scenario.json')).toMatchObject({
    name: 'pages',
    duration: 4,
    set: { flaps: 1, userText1: 'é\u00a0€' },
  });
});

test('a key under step holds until its keyframe, also once written out', () => {
  const scenario = parseScenario(formatScenario(parseScenario(SAMPLE, 'a.json')), 'b.json');
  expect(writtenStateAt(scenario, 3)).toMatchObject({ user1: 1, user2: 4 });
  expect(writtenStateAt(scenario, 4)).toMatchObject({ user1: 5, user2: 5 });
});

test.each(BUILT_IN_SCENARIOS)('$name is written and read back', (scenario) => {
  expect(parseScenario(formatScenario(scenario), 'a.json')).toEqual(scenario);
});

test('reads a file however it was saved', () => {
  const clean = parseScenario(SAMPLE, 'a.json');
  const texts = [`\ufeff${SAMPLE}`, SAMPLE.replaceAll('\n', '\r\n'), SAMPLE.replaceAll('  ', '\t\u00a0')];
  for (const encoding of ['utf-16le', 'windows-1252'] as const) {
    texts.push(decodeText(encodeText(SAMPLE, { encoding, hasBom: false })).text);
  }
  for (const text of texts) expect(parseScenario(text, 'a.json')).toEqual(clean);
});

const file = (fields: string) => `{"version": 1,\n${fields}}`;

test.each([
  ['', 'a.json:1: The file is not valid JSON: a value is missing'],
  ['[]', 'a.json:1: A scenario must be an object'],
  ['null', 'a.json:1: A scenario must be an object'],
  ['{}', 'a.json:1: "version" is missing, and must be 1'],
  ['{"verison": 1}', 'There is no field "verison". Did you mean "version"?'],
  ['{"new": 1,\n"version": 2}', 'a.json:2: The scenario has version 2, and this Boresight reads up to 1'],
  [file('"set": {}\n"name": ""'), 'a.json:3: The file is not valid JSON: a "," is missing'],
  [
    file('“name”: ""'),
    'a.json:2: The file is not valid JSON: “name” is neither a number nor a text in straight',
  ],
  [file('"duration": -1'), 'a.json:2: "duration" must be seconds from 0 to 86400'],
  [file('"duration": 1e999'), 'a.json:2: "duration" must be seconds from 0 to 86400'],
  [
    file('"duration": 1, "keyframes": [{"time": 2, "set": {}}]'),
    'a.json:2: "duration" ends before the last keyframe',
  ],
  [file('"keyframes": [\n{"set": {}}]'), 'a.json:3: "keyframes[0].time" is missing'],
  [
    file('"keyframes": [{"time": 1,\n"pitch": 2}]'),
    'a.json:3: There is no field "keyframes[0].pitch". Put "pitch" inside "set"',
  ],
  [
    file('"keyframes": [{"time": 2, "set": {}},\n{"time": 1, "set": {}}]'),
    'a.json:3: "keyframes[1].time" goes back',
  ],
  [
    file('"keyframes": [{"time": 1, "set": {\n"ptich": 2}}]'),
    'a.json:3: keyframes[0].set: There is no state key "ptich". Did you mean "pitch"?',
  ],
  [file('"set": {\n"velocity": [1, 2]}'), 'a.json:3: "set.velocity" must be a number or a text'],
  [file('"set": {\n"speed": "fast"}'), 'a.json:3: set: "speed" takes a number'],
  [file('"set": {"roll": 1,\n"Roll": 2}'), 'a.json:3: "Roll" is given twice'],
  [file('"set": {\n"__proto__": 1}'), 'a.json:3: set: There is no state key "__proto__"'],
  [file('"step": [\n"usr1"]'), 'a.json:3: step: There is no state key "usr1"'],
])('refuses %j', (text, fault) => {
  expect(faultIn(text)).toContain(fault);
});

test('refuses brackets nested without end', () => {
  expect(faultIn('['.repeat(200_000))).toContain('nests its brackets too deeply');
});

test('a damaged file is read or refused, and never breaks the reader', () => {
  const piece = fc.constantFrom(
    '',
    '{',
    '}',
    '[',
    ']',
    '"',
    ',',
    ':',
    'null',
    '0',
    '-',
    '/*',
    '"__proto__":{},',
  );
  fc.assert(
    fc.property(fc.nat(SAMPLE.length), fc.nat(20), piece, (at, cut, added) => {
      const fault = faultIn(SAMPLE.slice(0, at) + added + SAMPLE.slice(at + cut));
      if (fault) expect(fault).toMatch(/^a\.json:\d+: /);
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test('schemas/scenario.schema.json is up to date (UPDATE_SCHEMAS=1 rewrites it)', () => {
  const path = new URL('../../../../schemas/scenario.schema.json', import.meta.url);
  if (process.env.UPDATE_SCHEMAS)
    writeFileSync(path, `${JSON.stringify(scenarioJsonSchema(), undefined, 2)}\n`);
  expect(JSON.parse(readFileSync(path, 'utf8'))).toEqual(scenarioJsonSchema());
});
