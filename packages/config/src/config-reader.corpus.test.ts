import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { constantsIn, locate } from '@boresight/base';
import { expect, it } from 'vitest';
import { testData } from '../../../testing/test-data.ts';
import { modFolder } from '../test/mod-folder.ts';
import { faultsOf, read } from '../test/reading.ts';
import { ConfigReader } from './config-reader.ts';
import { mergeConfigs } from './tree/merge.ts';

const sample = (...segments) => testData('formats', 'config', ...segments);

/** HEMTT leaves `__EVAL` for the game, so that sample's tree holds code. */
const names = readdirSync(sample()).filter(
  (name) => name !== 'eval' && existsSync(sample(name, 'tree.derived.json')),
);

/** HEMTT binarises names that are used twice, which the game refuses. */
const SAMPLE_FAULTS = { single_class: ['duplicate-class', 'duplicate-property', 'duplicate-property'] };

const stored = (value) =>
  Array.isArray(value) ? value.map(stored) : typeof value === 'number' ? Math.fround(value) : value;
const contentOf = (value) => (value.kind === 'array' ? value.items.map(contentOf) : value.value);

function entryOf({ kind, name, value, appends, parentName = '', body }) {
  if (kind === 'delete') return [kind, name];
  if (kind === 'class') return body ? [kind, name, [parentName, body.map(entryOf)]] : ['extern', name];
  return [appends ? 'append' : value.kind === 'array' ? 'array' : 'value', name, contentOf(value)];
}

const withoutValueType = ([kind, name, content]) =>
  kind === 'class'
    ? [kind, name, [content[0], content[1].map(withoutValueType)]]
    : content === undefined
      ? [kind, name]
      : [kind, name, content];

it.each(names)('reads %s as its binary twin holds it', (name) => {
  const files = Object.fromEntries(
    readdirSync(sample(name)).map((file) => [file, readFileSync(sample(name, file), 'utf8')]),
  );
  const [, expected] = JSON.parse(files['tree.derived.json']).root;
  const { statements, diagnostics } = read(files['source.hpp'], files);
  expect(diagnostics.map(({ code }) => code).sort()).toEqual(SAMPLE_FAULTS[name] ?? []);
  expect(stored(statements.map(entryOf))).toEqual(stored(expected.map(withoutValueType)));
});

/** Each was checked against the mod's files. */
const TRUE_FAULTS = {
  afl: [],
  agm: [],
  // Its build writes version.hpp.
  'ah-64d': [
    'controls/config.cpp:9',
    'ku/config.cpp:10',
    'mpd/config.cpp:10',
    'ufd/config.cpp:10',
    'wca/config.cpp:10',
  ].map((place) => `missing-include addons/fza_ah64_${place}`),
  // It names MFD_TEXT_IND_FCR_ACQ, which nothing defines.
  'ah-64d-2024': ['eval-failed Addons/fza_ah64_mpd/pages/fcr_draw.hpp:336'],
  // It declares a parent again before each helicopter.
  'pilot-displays': [
    ...[10, 28, 37, 46, 55, 64, 73, 83].map((line) => `duplicate-class HMD/config/cfgVehicles.hpp:${line}`),
    'missing-semicolon HMD/config.cpp:10',
  ],
  'su-47': [],
  'uksf-air': [],
};

const classesUnder = (outer) => outer.ownClasses().flatMap((inner) => [inner, ...classesUnder(inner)]);

it.each(Object.entries(TRUE_FAULTS))('finds only true faults in %s', (name, expected) => {
  const mod = modFolder(testData('corpus', name));
  const reader = new ConfigReader();
  const units = mod.files
    .filter((file) => file.endsWith('config.cpp'))
    .map((file) => reader.read(mod.load(file), mod));
  const diagnostics = units.flatMap((unit) => unit.diagnostics);
  const root = mergeConfigs(units, {
    report: (fault) => fault.severity !== 'note' && diagnostics.push(fault),
  });
  expect(classesUnder(root).filter(({ parent }) => parent)).not.toEqual([]);
  expect(faultsOf({ diagnostics }).sort()).toEqual(expected);
});

it("names the constants and the macros behind the AH-64D's pages", () => {
  const mod = modFolder(testData('corpus', 'ah-64d'));
  const root = mergeConfigs([new ConfigReader().read(mod.load('addons/fza_ah64_mpd/config.cpp'), mod)]);
  const conditions = classesUnder(root).flatMap((group) => group.value('condition') ?? []);
  const fuelPages = conditions.filter((value) => constantsIn(value).at(-1)?.name === 'MPD_PAGE_FUEL');
  expect(fuelPages.map((value) => constantsIn(value)[0])).toEqual(
    [1, 2, 1, 2].map((value) => ({ name: 'MFD_IND_PAGE', value })),
  );
  expect(locate(fuelPages[0])).toMatchObject({
    file: 'addons/fza_ah64_mpd/mpd.hpp',
    line: 54,
    macros: [{ name: 'C_COND', file: 'addons/fza_ah64_mpd/headers/mpd_defines.hpp', line: 142 }],
  });
});
