import { once, seededRandom } from '@boresight/base';
import { completeTerrain, ObjectList, type Terrain } from '@boresight/formats';
import { createNoise2D, type NoiseFunction2D } from 'simplex-noise';
import { PLAIN_MAP_X, PLAIN_MAP_Y } from '../ground.ts';
import { terrainHeightAt } from '../terrain-height.ts';
import { distanceFromFloor, reliefAt } from './relief.ts';

// Users' baselines show this landscape, so any change to it changes their pictures.

const SEED = 7;
const CELL_SIZE = 50;
const TREE_SPACING = 42;
const TREE_LINE = 620;
/** Nothing stands in the sea or on the beach. */
const LOWEST_SITE = 8;
/** Metres east and north of the origin. */
const VILLAGES = [
  [-520, 1250],
  [680, 2150],
  [-620, 4100],
  [1750, 4700],
  [3500, 900],
  [250, -1100],
] as const;
const VILLAGE_PLOTS = { across: 6, along: 9, side: 38 };

/** Puts an object on the ground, at metres east and north of the origin. */
type Stand = (model: string, east: number, north: number, height: number, turn: number) => void;

/** An island of our own. Its middle lies where the origin does on the plain. */
export const generatedLandscape = once((): Terrain => {
  const random = seededRandom(SEED);
  const noise = createNoise2D(random);
  const columns = (2 * PLAIN_MAP_X) / CELL_SIZE + 1;
  const rows = (2 * PLAIN_MAP_Y) / CELL_SIZE + 1;
  const heights = new Float32Array(columns * rows).map((_, at) =>
    reliefAt(
      noise,
      (at % columns) * CELL_SIZE - PLAIN_MAP_X,
      Math.floor(at / columns) * CELL_SIZE - PLAIN_MAP_Y,
    ),
  );
  const bare = completeTerrain({ format: 'generated', columns, rows, cellSize: CELL_SIZE, heights });

  const objects = new ObjectList();
  const stand: Stand = (model, east, north, height, turn) => {
    const [mapX, mapY] = [PLAIN_MAP_X + east, PLAIN_MAP_Y + north];
    const ground = terrainHeightAt(bare, mapX, mapY);
    if (ground < LOWEST_SITE || ground > TREE_LINE) return;
    const [sin, cos] = [Math.sin(turn), Math.cos(turn)];
    objects.add(model, [cos, 0, -sin, 0, 1, 0, sin, 0, cos, mapX, ground + height / 2, mapY]);
  };
  plantWoods(stand, noise, random);
  for (const [east, north] of VILLAGES) buildVillage(stand, east, north, random);
  return { ...bare, objects: objects.finish() };
});

function plantWoods(stand: Stand, noise: NoiseFunction2D, random: () => number): void {
  for (let row = -PLAIN_MAP_Y; row < PLAIN_MAP_Y; row += TREE_SPACING) {
    for (let column = -PLAIN_MAP_X; column < PLAIN_MAP_X; column += TREE_SPACING) {
      const isOnFloor = distanceFromFloor(column, row) === 0;
      // The line from the aircraft to the target and down the runway stays open.
      if (isOnFloor && (Math.abs(column) < 330 || row > 4400)) continue;
      if (noise(column / 900, row / 900 + 20) < (isOnFloor ? 0.55 : 0.3)) continue;
      const model = random() < (isOnFloor ? 0.25 : 0.75) ? 'tree\\pine' : 'tree\\oak';
      stand(model, column + TREE_SPACING * random(), row + TREE_SPACING * random(), 14 + 10 * random(), 0);
    }
  }
}

function buildVillage(stand: Stand, east: number, north: number, random: () => number): void {
  const { across, along, side } = VILLAGE_PLOTS;
  for (let plot = 0; plot < across * along; plot++) {
    const x = east + side * ((plot % across) - across / 2 + 0.4 * random());
    const y = north + side * (Math.floor(plot / across) - along / 2 + 0.4 * random());
    const use = random();
    if (use < 0.6) stand('building\\house', x, y, 7 + 4 * random(), use < 0.3 ? 0 : Math.PI / 2);
    else if (use < 0.8) stand('tree\\oak', x, y, 10 + 6 * random(), 0);
  }
}
