import { Aircraft } from '@boresight/flight';
import { MemoryFileSystem, surveyProject, WorkspaceLoader } from '@boresight/workspace';
import { expect, it } from 'vitest';
import { writeAsc } from '../../../formats/test/index.ts';
import { Project } from '../project.ts';
import { RequestFiles } from '../request/request-files.ts';
import { resolveShot } from '../request/resolve-shot.ts';

const level = (metres) =>
  writeAsc({
    cellSize: 100,
    map: [
      [metres, metres],
      [metres, metres],
    ],
  });

function open(toml, options) {
  const disk = new MemoryFileSystem({
    '/m/config.cpp':
      'class CfgVehicles { class Jet { class MFD { class HUD { class Bones {}; class Draw {}; }; }; }; };',
    '/m/boresight.toml': toml,
    '/m/low.asc': level(10),
    '/m/broken.asc': level(10).replace('10 10', '10 ten'),
    '/maps/high.asc': level(900),
  });
  const loader = new WorkspaceLoader(disk, '/m', options);
  const resolve = (request = {}, project = new Project(loader.load()), context = {}) =>
    resolveShot(project, request, { files: new RequestFiles(disk, '/m'), ...context });
  return { disk, loader, resolve };
}

function elevationIn({ shot }) {
  const aircraft = new Aircraft(false);
  aircraft.update(shot.situationAt(0), 0);
  return aircraft.flight.groundElevation;
}

it('takes the terrain from the request, then the options, then the project file', () => {
  expect(open('').resolve().shot.terrain).toBeUndefined();
  const toml = 'terrain = "low.asc"';
  expect(elevationIn(open(toml).resolve())).toBe(10);
  const { resolve } = open(toml, { terrain: { name: '/maps/high.asc' } });
  expect(elevationIn(resolve())).toBe(900);
  expect(elevationIn(resolve({ terrain: 'low.asc' }))).toBe(10);
  expect(resolve({ terrain: 'flat' }).shot.terrain).toBeUndefined();
  expect(resolve({ terrain: 'generated' }).shot.terrain.format).toBe('generated');
});

it('gives a cockpit the generated landscape, and says which keys then do nothing', () => {
  const { resolve } = open('');
  const set = { groundElevation: 5, conditions: 'snow' };
  const { terrain, guesses } = resolve({ view: 'cockpit', set }).shot;
  expect(terrain.format).toBe('generated');
  expect(guesses).toEqual(['"groundElevation" counts only where the terrain is "flat".']);
  expect(resolve({ set }).shot.guesses).toEqual(['"conditions" shows only in the cockpit view.']);
});

it('applies the project file’s scale to its own terrain only', () => {
  const toml = 'terrain = "low.asc"\nterrain-cell-size = 5\nterrain-height-unit = 0.5';
  expect(open(toml).resolve().shot.terrain).toMatchObject({ cellSize: 5, maxHeight: 5 });
  const other = { cellSize: 100, maxHeight: 900 };
  expect(open(toml).resolve({ terrain: '/maps/high.asc' }).shot.terrain).toMatchObject(other);
  expect(open(toml, { terrain: { name: '/maps/high.asc' } }).resolve().shot.terrain).toMatchObject(other);
});

it('lets the preview read a terrain outside the project, but not its folder', () => {
  const { disk } = open('terrain = "../maps/high.asc"');
  expect(surveyProject(disk, '/m').readablePaths).toEqual(['/m', '/maps/high.asc']);
});

it('warns of a terrain that this machine lacks, and refuses one that was asked for', () => {
  const { project, shot } = open('\nterrain = "gone.wrp"').resolve();
  expect(shot.terrain).toBeUndefined();
  expect(project.workspace.diagnostics).toMatchObject([{ code: 'missing-path', location: { line: 2 } }]);
  expect(() => open('').resolve({ terrain: 'gone.wrp' })).toThrow('There is no terrain file at /m/gone.wrp');
  expect(() => open('', { terrain: { name: '/gone.wrp' } }).resolve()).toThrow('There is no terrain file');
});

it('names the line of a fault, and draws over the plain if asked to', () => {
  const { faults, shot } = open('').resolve({ terrain: 'broken.asc' }, undefined, { keepsFaults: true });
  expect(faults).toEqual([expect.stringMatching(/^broken\.asc:7: .*"ten" is not a number/)]);
  expect(shot.terrain).toBeUndefined();
});

it('reads a terrain again only when its file has changed', () => {
  const { disk, loader, resolve } = open('terrain = "low.asc"');
  const first = resolve();
  const afterSave = () => resolve({}, new Project(loader.load(), first.project));
  expect(afterSave().shot.terrain).toBe(first.shot.terrain);
  disk.write('/m/low.asc', level(200));
  expect(elevationIn(afterSave())).toBe(200);
});
