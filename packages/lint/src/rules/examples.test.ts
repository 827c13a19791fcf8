import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseConfig } from '@boresight/config';
import { writeBinarisedConfig } from '@boresight/formats/testing';
import { RequestFiles, resolveShot } from '@boresight/project';
import { MemoryFileSystem } from '@boresight/workspace';
import { describe, expect, test } from 'vitest';
import { check, drawing, type Files, open, verdicts } from '../../test/checking.ts';
import { lintsPage } from '../../test/manual.ts';
import { scriptFindings } from '../check.ts';
import { diffsOf } from '../example.ts';
import type { Rule } from '../rule.ts';
import { RULES } from './index.ts';
import { nothingToCheck } from './project/nothing-to-check.ts';
import { SCRIPT_RULES } from './scripts/index.ts';

function version(rule: Rule, leftOut: '+' | '-'): Files {
  const keep = (diff: string) =>
    diff.split('\n').flatMap((line) => (line[0] === leftOut ? [] : line.slice(2)));
  return Object.fromEntries(diffsOf(rule).map(([file, diff]) => [file, keep(diff).join('\n')]));
}

describe.each(RULES.filter((rule) => rule.example))('$code', (rule) => {
  // Within one config, two classes can hold each other only if one of them is named twice.
  const settings =
    rule.code === 'recursive-group' ? { 'boresight.toml': '[lint]\nduplicate-class = "off"' } : {};

  test('the wrong example gives this diagnostic and no other', () => {
    expect(verdicts({ ...settings, ...version(rule, '+') })).toEqual([`${rule.level} ${rule.code}`]);
  });

  test('the right example is clean', () => {
    expect(check({ ...settings, ...version(rule, '-') })).toEqual([]);
  });
});

const QUAD = '{{{0, 0}, 1}, {{1, 0}, 1}, {{1, 1}, 1}, {{0, 1}, 1}}';
const binarised = writeBinarisedConfig(
  parseConfig('class CfgVehicles { class Jet { name = "A jet"; }; };').statements,
);

const UNPRINTABLE: Record<string, Files | string> = {
  'line-ends': 'a = 1;\rb = 2;\r',
  'invalid-preset': { 'boresight.toml': 'preset = "mods.html"', 'mods.html': '<p>Nothing</p>' },
  'several-missions': { 'north/description.ext': '', 'south/description.ext': '' },
  'unreadable-file': { 'boresight.toml': 'mods = ["weapons.pbo"]', 'weapons.pbo': 'no archive' },
  'damaged-config': { 'config.cpp': binarised.slice(0, -12) },
  'unreadable-asset': {
    'config.cpp': drawing(`class A { type = polygon; texture = "arrow.paa"; points[] = {${QUAD}}; };`),
    'arrow.paa': 'no picture',
  },
  'unreadable-model': {
    'config.cpp': `class CfgVehicles { class Jet { model = "jet"; class MFD { class HUD { ${drawing('')} }; }; }; };`,
    'jet.p3d': 'ODOL',
  },
  'limit-exceeded': 'class A {'.repeat(200),
  'too-many-faults': '};\n'.repeat(300),
};

const SETUPS: Record<string, string> = {
  'missing-script': 'execVM "gone.sqf"',
  'not-drawn': 'drawLine3D [[0, 0, 0], [1, 1, 1], [1, 1, 1, 1]]',
  'script-fault': '1 + "a"',
  'script-guess': 'getMass player',
  'undefined-function': 'jet_fnc_start = {}; call jet_fnc_strat',
};

test.each(SCRIPT_RULES)('$code is found by running scripts', ({ code, level }) => {
  const project = open('class CfgPatches { class jet_main {}; };');
  const files = new RequestFiles(
    new MemoryFileSystem({ '/mod/setup.sqf': `${SETUPS[code]}; sleep 0.1` }),
    '/mod',
  );
  resolveShot(project, { setups: ['setup.sqf'] }, { files, displays: [] });
  expect(scriptFindings(project).map((found) => `${found.severity} ${found.code}`)).toEqual([
    `${level} ${code}`,
  ]);
});

test.each(RULES.filter((rule) => !rule.example && rule !== nothingToCheck && !SCRIPT_RULES.includes(rule)))(
  '$code, which has no example, is found',
  ({ code, level }) => {
    expect(verdicts(UNPRINTABLE[code]!)).toContain(`${level} ${code}`);
  },
);

/** These end a command before any check, so they have no level to set. */
const STOPS_LOADING = ['cannot-load', 'no-config'];
const READERS = [
  'config',
  'formats',
  'graphics',
  'workspace',
  'parser',
  'engine',
  'gui',
  'scripts',
  'project',
];

test('the rules without checks are just the codes that the readers report', () => {
  const sources = READERS.map((name) => join(import.meta.dirname, '../../..', name, 'src')).flatMap(
    (folder) =>
      readdirSync(folder, { recursive: true, encoding: 'utf8' })
        .filter((file) => /(?<!\.test)\.ts$/.test(file))
        .map((file) => readFileSync(join(folder, file), 'utf8')),
  );
  const declarations = /(?:\bcode(?::| =)|\bCODE =|\b(?:error|warning)\()\s*'([a-z\d-]+)'/g;
  const reported = sources
    .flatMap((text) => [...text.matchAll(declarations)].map((found) => found[1]!))
    .filter((code) => !STOPS_LOADING.includes(code));
  const described = RULES.filter((rule) => !rule.checkDisplay && !rule.checkDrawing && !rule.checkScreen);
  expect(new Set([...reported, nothingToCheck.code])).toEqual(new Set(described.map(({ code }) => code)));
});

test('docs/lints.md is up to date', async () => {
  await expect(lintsPage()).toMatchFileSnapshot('../../../../docs/lints.md');
});
