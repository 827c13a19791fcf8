import { existsSync } from 'node:fs';
import { MemoryFileSystem, WorkspaceLoader } from '@boresight/workspace';
import { nodeFileSystem } from '@boresight/workspace/node';
import { describe, it } from 'vitest';
import { checkout } from '../../../testing/test-data.ts';
import { ScriptRun } from '../src/index.ts';

const GUI = { textWidth: (text) => text.length / 2, textureSize: () => undefined, readFile: () => undefined };

export const AT_REST = { speed: 0, altitudeAGL: 0 };

/** `setup` is the text of one set-up, and `vehicle` a class name. */
export function runIn(workspace, { setup, preinit, vehicle, set = {}, wanted = [], ...rest } = {}) {
  const setups = Object.entries({ '/first.preinit.sqf': preinit, '/setup.sqf': setup });
  return new ScriptRun({
    workspace,
    gui: GUI,
    vehicle: vehicle && workspace.config.child('CfgVehicles').child(vehicle),
    situation: { set },
    setups: setups.flatMap(([file, text]) => (text === undefined ? [] : [{ file, text }])),
    wanted: wanted.map((path) =>
      path.split('/').reduce((outer, name) => outer.child(name), workspace.config),
    ),
    ...rest,
  });
}

/** A mod in the folder `/jet`, whose scripts are at `\jet\…` in the game. */
export function modOf(files: Record<string, string>, options = {}) {
  const named = Object.entries(files).map(([name, text]) => [name[0] === '/' ? name : `/jet/${name}`, text]);
  return new WorkspaceLoader(new MemoryFileSystem(Object.fromEntries(named)), '/jet', options).load();
}

/** Each as `file:line message`. */
export const placed = (diagnostics) =>
  diagnostics.map(({ location, message }) => `${location?.file}:${location?.line} ${message}`);

export const openCheckout = (path: string, mods: string[] = []) =>
  new WorkspaceLoader(nodeFileSystem, checkout(path), {
    game: false,
    mods: mods.map((mod) => checkout(mod)),
  }).load();

/** Skips the tests, with a message, unless these checkouts are at hand. */
export function withCheckouts(title: string, folders: string[], define: () => void) {
  const missing = folders.filter((folder) => !existsSync(checkout(folder)));
  if (missing.length === 0) describe(title, define);
  else
    it(title, ({ skip }) =>
      skip(`There is no checkout at ${checkout(missing[0])}. CONTRIBUTING.md says how to make it.`),
    );
}
