import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { uniqueDiagnostics } from '@boresight/base';
import { WorkspaceLoader } from '@boresight/workspace';
import { absolutePath, nodeFileSystem } from '@boresight/workspace/node';
import { expect, it } from 'vitest';
import { testData } from '../../../testing/test-data.ts';
import { findDisplays, parseDisplay, parseDrawing, readVehicle } from './index.ts';

const inCorpus = (path) => absolutePath(testData('corpus', path));
const loaderOf = (path, overlay) =>
  new WorkspaceLoader(nodeFileSystem, inCorpus(path), { game: false, overlay });
const displaysOf = (workspace) => findDisplays(workspace.config, (found) => workspace.owns(found));

const iconsOf = ({ config }) =>
  (config.child('CfgMagazines')?.ownClasses() ?? []).flatMap(
    (magazine) => magazine.child('mfdElements')?.ownClasses() ?? [],
  );

// Each of these faults is in the mod as it was published.
it.each([
  ['afl', 0, []],
  ['agm', 14, []],
  ['agm/AGM_Aircraft/mfd_thunderbolt.hpp', 2, []],
  [
    'agm/AGM_Aircraft/hmd_thunderbolt.hpp',
    2,
    [
      'unknown-source hmd_thunderbolt.hpp:620',
      'malformed-point hmd_thunderbolt.hpp:5789',
      'unknown-bone hmd_thunderbolt.hpp:5998',
      'unknown-bone hmd_thunderbolt.hpp:6094',
    ],
  ],
  ['ah-64d', 18, ['unknown-align flt_draw.hpp:105']],
  ['ah-64d-2024', 4, []],
  ['pilot-displays', 10, []],
  ['su-47', 3, []],
  ['uksf-air', 68, ['unknown-bone MFDPilot.hpp:1049', 'malformed-value hmd.hpp:134']],
])('%s has %d displays, and only true faults', (path, count, expected) => {
  const workspace = loaderOf(path).load();
  const displays = displaysOf(workspace);
  const parsed = [
    ...displays.map(({ configClass }) => parseDisplay(configClass)),
    ...iconsOf(workspace).map((icon) => parseDrawing(icon)),
  ];
  const faults = uniqueDiagnostics(parsed.flatMap((one) => one.faults));
  expect(displays).toHaveLength(count);
  expect(faults.map(({ code, location }) => `${code} ${basename(location.file)}:${location.line}`)).toEqual(
    expected,
  );
});

it("reads the AH-64D's user values, pylons and icons", () => {
  const workspace = loaderOf('ah-64d').load();
  const vehicle = readVehicle(workspace.config, displaysOf(workspace)[0].vehicleClass);
  expect([vehicle.userValueCount, vehicle.pylons.length]).toEqual([100, 16]);
  const [rockets] = vehicle.magazinesWithIcon('fza_ah64_rocket', 1);
  expect(rockets.className).toBe('fza_275_rocket_base');
  expect(rockets.icon('fza_ah64_rocket').draw.children).not.toEqual([]);
});

it('gives the same MPD after a save as from cold', () => {
  const addon = 'ah-64d/addons/fza_ah64_mpd';
  const overlay = new Map();
  const loader = loaderOf(addon, overlay);
  const read = (from) => {
    const { scene, faults } = parseDisplay(displaysOf(from.load())[0].configClass);
    return JSON.stringify({ scene, faults });
  };
  const before = read(loader);
  const page = inCorpus(`${addon}/pages/fuel_draw.hpp`);
  overlay.set(page, `class Added { type = lien; };\n${readFileSync(page, 'utf8')}`);
  const after = read(loader);
  expect([after === before, after === read(loaderOf(addon, overlay))]).toEqual([false, true]);
});
