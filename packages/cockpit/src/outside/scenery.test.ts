import { CONDITIONS } from '@boresight/display';
import { Aircraft, vector } from '@boresight/flight';
import { readTerrain } from '@boresight/formats';
import { along, cross, hitOn, minus, pointAt } from '@boresight/graphics';
import { expect, it } from 'vitest';
import { write8wvr } from '../../../formats/test/index.ts';
import { objectKindOf } from './object-kinds.ts';
import { Scenery } from './scenery.ts';
import { shadedMap, wholeMapArea } from './shaded-map.ts';

/** 4 km a side: sea in the south, and rough hills in the north. */
const map = Array.from({ length: 201 }, (_, row) =>
  Array.from({ length: 201 }, (_, column) => (row > 180 ? -30 : 80 + ((row * 37 + column * 53) % 17))),
);
const terrain = readTerrain(write8wvr({ cellSize: 20, map, objects: [['a\\house_1.p3d', 2000, 90, 900]] }));
const AT_SHORE = { mapX: 2000, mapY: 500 };
const situation = (set) => ({ set: { ...AT_SHORE, ...set }, timeSeconds: 0, terrain });

/** The heights of the solid faces that look up at a place, the highest first. */
function surfacesAt({ meshes }, east, north) {
  const heights = [];
  for (const { mesh, offset } of meshes.filter(({ mesh }) => !mesh.material.blend)) {
    for (let at = 0; at < mesh.indices.length; at += 3) {
      const [a, b, c] = [0, 1, 2].map((corner) =>
        along(offset, pointAt(mesh.positions, mesh.indices[at + corner])),
      );
      if (Math.max(a[0], b[0], c[0]) < east || Math.min(a[0], b[0], c[0]) > east) continue;
      const [right, down] = [minus(b, a), minus(c, a)];
      const hit =
        cross(down, right)[1] > 0 && hitOn({ topLeft: a, right, down }, [east, 5000, north], [0, -1, 0]);
      if (hit && hit.u >= 0 && hit.v >= 0 && hit.u + hit.v <= 1) heights.push(5000 - hit.distance);
    }
  }
  return heights.sort((a, b) => b - a);
}

it('draws a far target where the aircraft sees it, on ground that is true there', () => {
  const state = situation({ targetBearing: 13, targetRange: 3207, runwayRange: 20_000 });
  const aircraft = new Aircraft(false);
  aircraft.update(state, 0);
  const [east, up, north] = aircraft.target.sighting.place(vector());
  const heights = surfacesAt(new Scenery().outside(state), east, north);
  expect(heights.at(0) - up).toBeCloseTo(2.5, 2);
  expect(heights).toContainEqual(expect.closeTo(up, 2));
});

it('has a sea or a plain out to the horizon', () => {
  const outside = new Scenery().outside(situation({ heading: 180 }));
  const seaLevel = -terrain.heights[25 * 201 + 100];
  expect(surfacesAt(outside, 3, -307)[0]).toBeCloseTo(seaLevel, 3);
  const overPlain = new Scenery().outside({ set: {}, timeSeconds: 0 });
  expect(surfacesAt(overPlain, 7, 90_000)).toEqual([expect.closeTo(0, 3)]);
});

it('stands a building on the ground, twice as tall as its centre is high', () => {
  const heights = surfacesAt(new Scenery().outside(situation({})), 0.001, 400.3);
  expect(terrain.heights[45 * 201 + 100]).toBe(82);
  expect(heights[0] + terrain.heights[25 * 201 + 100]).toBeCloseTo(98, 1);
});

it('keeps its meshes while the aircraft flies on', () => {
  const scenery = new Scenery();
  const before = new Set(scenery.outside(situation({})).meshes.map(({ mesh }) => mesh));
  const after = scenery.outside(situation({ north: 2 })).meshes;
  expect(after.filter(({ mesh }) => !before.has(mesh))).toEqual([]);
});

it('gives each of the conditions a sky of its own, and keeps the low sun ahead', () => {
  const scenery = new Scenery();
  const outsideIn = (set) => scenery.outside({ set, timeSeconds: 0 });
  const skies = CONDITIONS.map((conditions) => JSON.stringify(outsideIn({ conditions }).sky));
  expect(new Set(skies).size).toBe(8);
  expect(outsideIn({ conditions: 'low-sun', heading: 270 }).light.towardsSun[0]).toBeLessThan(-0.99);
});

it('applies colour blindness after the goggles', () => {
  const { treatments } = new Scenery().outside({
    set: { conditions: 'night-vision', vision: 'achromatopsia' },
    timeSeconds: 0,
  });
  expect(treatments).toHaveLength(2);
  expect(treatments[1].slice(0, 4)).toEqual([0.2126, 0.7152, 0.0722, 0]);
});

it('draws a map with north up', () => {
  const { width, height, rgba } = shadedMap(terrain, wholeMapArea(terrain, 50));
  const isBlue = (row) => rgba[4 * row * width + 2] > rgba[4 * row * width + 1];
  expect([width, height, isBlue(0), isBlue(49)]).toEqual([50, 50, false, true]);
});

it.each([
  ['a3\\plants_f\\tree\\t_pinuss1s_f.p3d', 'conifer'],
  ['a3\\plants_f\\tree\\t_oleae1s_f.p3d', 'broadleaf'],
  ['a3\\plants_f\\bush\\b_neriumo2d_f.p3d', 'bush'],
  ['a3\\rocks_f\\sharp\\sharprock_apart.p3d', 'rock'],
  ['dz\\structures\\roads\\parts\\mud_10 75.p3d', 'road'],
  ['dz\\structures\\walls\\wall_stone.p3d', 'wall'],
  ['dz\\structures\\industrial\\harbour\\lighthouse.p3d', 'tower'],
  ['My/Houses/Farm.p3d', 'building'],
  ['crate.p3d', 'small'],
])('takes %s for a %s', (model, kind) => {
  expect(objectKindOf(model)).toBe(kind);
});
