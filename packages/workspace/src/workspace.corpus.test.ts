import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { type ConfigClass, dumpConfig } from '@boresight/config';
import { writeBinarisedConfig, writePbo } from '@boresight/formats/testing';
import { expect, it } from 'vitest';
import { testData } from '../../../testing/test-data.ts';
import { at1080p, classAt, faultsOf, load } from '../test/helpers.ts';
import type { FileSystem } from './file-system.ts';
import { WorkspaceLoader } from './index.ts';
import { readPreset } from './install/preset.ts';
import { absolutePath, nodeFileSystem } from './node/index.ts';

const open = (path: string, fileSystem = nodeFileSystem) =>
  new WorkspaceLoader(fileSystem, absolutePath(testData(path))).load();

/** To the precision of the game, which is all that a binarised file keeps. */
function digestOf(config: ConfigClass): string {
  const json = JSON.stringify(dumpConfig(config), (_, value) =>
    typeof value === 'number' ? Math.fround(value) : value,
  );
  return createHash('sha256').update(json).digest('hex');
}

const MODS = readdirSync(testData('corpus')).filter((name) => !['README.md', 'in-game'].includes(name));

const WITHOUT_INCLUDE_FOLDER: FileSystem = {
  ...nodeFileSystem,
  list: (folder) => nodeFileSystem.list(folder)?.filter(({ name }) => name !== 'include'),
};

it.each(MODS)('finds every include of %s but the one that its build writes', (mod) => {
  const { config, diagnostics } = open(`corpus/${mod}`);
  const missing = diagnostics.filter(
    ({ code, message }) => code === 'missing-include' && !/version\.hpp/.test(message),
  );
  expect(missing).toEqual([]);
  expect(config.child('CfgPatches')?.ownClasses()).not.toHaveLength(0);
});

it.each(MODS)('gives the same config for %s when it is binarised and packed', (mod) => {
  const source = open(`corpus/${mod}`);
  const archives = source.config.declarations.map(({ body }, index) => [
    `/@mod/addons/${index}.pbo`,
    writePbo({ 'config.bin': writeBinarisedConfig(body!) }),
  ]);
  expect(digestOf(load(Object.fromEntries(archives), '/@mod').config)).toBe(digestOf(source.config));
});

it("expands uksf-air with our stand-ins as with CBA's headers", () => {
  const [real, ours] = [open('corpus/uksf-air'), open('corpus/uksf-air', WITHOUT_INCLUDE_FOLDER)];
  expect([ours.standIns.length > 0, faultsOf(ours)]).toEqual([true, []]);
  expect(dumpConfig(ours.config)).toEqual(dumpConfig(real.config));
});

it("lays AFL's controls out with our stand-ins as with the game's headers", () => {
  const numbersIn = (control: ConfigClass): unknown[] => [
    ['x', 'y', 'w', 'h', 'sizeEx', 'style', 'type'].map((name) =>
      at1080p(control.text(name))?.toFixed(4).replace('-0.0000', '0.0000'),
    ),
    ...control.ownClasses().map(numbersIn),
  ];
  const [real, ours] = [open('corpus/afl'), open('corpus/afl', WITHOUT_INCLUDE_FOLDER)];
  expect(at1080p(classAt(ours, 'afl_statusmonitor_RscEntryGroup').text('w'))).toBeCloseTo(0.3);
  expect(numbersIn(ours.config)).toEqual(numbersIn(real.config));
});

it('finds the model of a mod that has no prefix file', () => {
  const workspace = open('corpus/su-47');
  const model = classAt(workspace, 'CfgVehicles/Su_47_Berkut').text('model')!;
  expect(workspace.findAsset(model)?.file).toMatch(/su-47\/Su_47_Berkut\.p3d$/);
});

it('owns only the displays of a fragment', () => {
  const workspace = open('corpus/agm/AGM_Aircraft/mfd_merlin.hpp');
  const vehicles = classAt(workspace, 'CfgVehicles').ownClasses();
  expect(vehicles.filter((one) => workspace.owns(one)).map(({ name }) => name)).toEqual([
    'I_Heli_Transport_02_F',
  ]);
});

it.each(['hemtt_photoshoot.pbo', 'addon_fixture.pbo', 'mission_fixture.Intro.pbo'])('opens %s', (name) => {
  const workspace = open(`formats/pbo/${name}`);
  expect([workspace.config.ownEntries().length > 0, faultsOf(workspace)]).toEqual([true, []]);
});

it.each(readdirSync(testData('formats/preset')))('reads every mod of the preset %s', (name) => {
  const html = readFileSync(testData('formats/preset', name), 'utf8');
  const ids = [...html.matchAll(/href="[^"]*\?id=(\d+)"/g)].map(([, id]) => id);
  expect(readPreset(html)?.flatMap(({ workshopId }) => workshopId ?? [])).toEqual(ids);
});
