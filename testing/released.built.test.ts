import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { parseLink } from '../apps/preview/src/state/link.ts';
import { parseSquad } from '../packages/status-monitor/src/index.ts';
import { surveySettings } from '../packages/workspace/src/index.ts';
import { absolutePath, nodeFileSystem } from '../packages/workspace/src/node/index.ts';
import { boresight, folderOf } from './command.ts';

const STORED = absolutePath(join(import.meta.dirname, 'released'));
const MOD = `${STORED}/mod`;

const textOf = (...path) => readFileSync(join(...path), 'utf8');
const jsonOf = (...path) => JSON.parse(textOf(...path));
const run = (...args) => boresight([...args, '--no-cache'], MOD);

it('the project file gives the same settings', () => {
  expect(surveySettings(nodeFileSystem, MOD)).toMatchObject({
    includes: [`${STORED}/headers`],
    mods: [`${STORED}/base-mod`],
    game: `${STORED}/game`,
    preset: `${MOD}/mods.html`,
    language: 'German',
    defines: new Map([['TOP_Y', '0.15']]),
    aspects: new Map([
      ['MFD/Panel', 4 / 3],
      ['Warning', 4 / 3],
    ]),
    lint: new Map([['unused-bone', 'error']]),
    budget: { conditions: 10, points: 100, texts: 5, textures: 2 },
    test: {
      snapshots: `${MOD}/baselines`,
      size: '96',
      threshold: 0.01,
      maxDiffPixels: 1,
      auto: true,
      exclude: ['Ladder', 'MFD/Warning', 'Checklist', '(dive)', '(slow)'],
      cases: [
        {
          name: 'both layers',
          displays: ['Panel', 'Warning'],
          page: 'Flight',
          set: { speed: '55', mgun: '1' },
          size: '80x60',
          background: 'navy',
        },
        { name: 'in the turn', displays: ['Panel'], scenario: `${MOD}/turn.json`, timeSeconds: 3 },
        { name: 'dialog', displays: ['Checklist'], set: { '7.text': 'BRAKES', interfaceSize: 'large' } },
        { name: 'horizon', displays: ['Ladder'] },
      ],
    },
  });
});

it('the project loads all that it names, and its level of a lint applies', () => {
  const { diagnostics } = JSON.parse(run('check', '--format', 'json').stdout);
  expect(diagnostics.map(({ severity, code }) => `${severity} ${code}`)).toEqual(['error unused-bone']);
});

it('the baselines have the same cases, and all pass but the one that a corrected rule draws', () => {
  const report = folderOf();
  expect(run('test', '--report', report).status).toBe(1);
  const { cases, limits } = jsonOf(report, 'report.json');
  expect(limits).toEqual({ threshold: 0.01, maxDiffPixels: 1 });
  expect(cases.map(({ outcome, name, differingPixels }) => [outcome, name, differingPixels > 0])).toEqual([
    ['changed', 'horizon', true],
    ['passed', 'Glider/MFD/Panel: Flight', false],
    ['passed', 'Glider/MFD/Panel: Flight (climb)', false],
    ['passed', 'Glider/MFD/Panel: Fuel', false],
    ['passed', 'both layers', false],
    ['passed', 'dialog', false],
    ['passed', 'in the turn', false],
  ]);
  expect(cases[0].notes.join(' ')).toMatch(/renderer.*corrected.*config is not to blame/is);
  expect(cases[0].changes ?? []).toEqual([]);
});

it('the baselines of textures and of a mod’s own font pass', () => {
  const { status, stdout } = boresight(['test', '--no-cache', '--no-game'], `${STORED}/textured`);
  expect([status, stdout]).toEqual([0, expect.stringContaining('2 passed.')]);
});

it('an update replaces only that picture', () => {
  const copy = folderOf();
  cpSync(STORED, copy, { recursive: true });
  expect(boresight(['test', '--update', '--prune', '--no-cache'], join(copy, 'mod')).status).toBe(0);
  const pictures = readdirSync(join(MOD, 'baselines'), { recursive: true }).filter((file) =>
    file.endsWith('.png'),
  );
  const isSame = (file) =>
    readFileSync(join(MOD, 'baselines', file)).equals(readFileSync(join(copy, 'mod/baselines', file)));
  expect([pictures.length, pictures.filter((file) => !isSame(file))]).toEqual([7, ['horizon.png']]);
});

it.each(['mod', 'textured'])('a migration of %s changes no verdict, and no reason for one', (name) => {
  const copy = folderOf();
  cpSync(STORED, copy, { recursive: true });
  const casesAfter = (...flags) => {
    const report = folderOf();
    const game = name === 'mod' ? [] : ['--no-game'];
    const { stderr } = boresight(
      ['test', '--no-cache', '--report', report, ...game, ...flags],
      join(copy, name),
    );
    const { cases } = jsonOf(report, 'report.json');
    return { stderr, cases: cases.map(({ pictures, ...verdict }) => verdict) };
  };
  const [before, migrated, after] = [casesAfter(), casesAfter('--migrate'), casesAfter()];
  expect([migrated.cases, after.cases]).toEqual([before.cases, before.cases]);
  expect([before, migrated, after].map(({ stderr }) => /of version (\d)/.exec(stderr)?.[1])).toEqual([
    '1',
    '2',
    undefined,
  ]);
});

it.each([
  ['turn', 'render . --display Panel --scenario turn.json --time 6'],
  ['squad', 'monitor --squad squad.json --layout ../slots.hpp --config . --time 90'],
])('the %s gives the same frame', (name, command) => {
  expect(JSON.parse(run(...command.split(' '), '-o', '-').stdout)).toMatchObject(
    jsonOf(STORED, `frames/${name}.json`),
  );
});

it('the squad keeps every field', () => {
  const { version, ...fields } = jsonOf(MOD, 'squad.json');
  expect([version, parseSquad(textOf(MOD, 'squad.json'), 'squad.json')]).toMatchObject([1, fields]);
});

it('the reports of shards merge into the same report, with their pictures', () => {
  const report = folderOf();
  expect(boresight(['merge-reports', 'shards', '--report', report], STORED).status).toBe(1);
  const merged = jsonOf(STORED, 'merged.json');
  expect(jsonOf(report, 'report.json')).toMatchObject(merged);
  const pictures = merged.cases.flatMap(({ pictures = {} }) =>
    Object.values(pictures).map((hash) => `${hash}.png`),
  );
  expect(readdirSync(join(report, 'pictures')).sort()).toEqual(pictures.sort());
});

it('the link opens the same view', () => {
  const panel = 'CfgVehicles/Glider/MFD/Panel';
  expect(parseLink(textOf(STORED, 'link.txt').trim().slice(1))).toMatchObject({
    displays: [panel, 'CfgVehicles/Glider/MFD/Warning'],
    set: { user0: 1, speed: 55.5, userText1: 'A&B 50% +ü', target: '5,-3' },
    scenario: 'climbing-turn',
    timeSeconds: 3.25,
    selection: { display: panel, path: 'Draw/Flight/Speed' },
    camera: { zoom: 2, x: 0.25, y: 0.75 },
    backdrop: 'night',
    hasGrid: true,
    aspect: 1.5,
    brightness: 2,
  });
});
