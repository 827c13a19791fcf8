import { RADIANS_PER_DEGREE, tidyFloat32 } from '@boresight/base';
import { type Terrain, TRANSFORM_LENGTH } from './terrain.ts';

// Both come in pieces, since the whole text of a large terrain would not fit in a string.

/** Terrain Builder puts every map this far east. */
const TERRAIN_BUILDER_EAST = 200_000;
const OBJECTS_IN_PIECE = 4096;

const decimal = (value: number, places: number): number => Number(value.toFixed(places));

/** A line of east, north and height for each point, in metres from the south-west corner. */
export function* xyzText({ columns, rows, cellSize, heights }: Terrain): Generator<string> {
  const easts = Array.from({ length: columns }, (_, column) => `${decimal(column * cellSize, 4)} `);
  for (let row = 0; row < rows; row++) {
    const north = `${decimal(row * cellSize, 4)} `;
    yield easts
      .map((east, column) => `${east}${north}${tidyFloat32(heights[row * columns + column]!)}\n`)
      .join('');
  }
}

/** As Terrain Builder lists objects: name, east, north, yaw, pitch, roll, scale and the height of the centre. */
export function* objectListText({ objects }: Terrain): Generator<string> {
  const names = objects.models.map((model) =>
    model.replace(/^.*[\\/]|\.p3d$/gis, '').replace(/[";\p{Cc}]/gu, '_'),
  );
  let piece = '';
  for (let index = 0; index < objects.count; index++) {
    const transform = objects.transforms.subarray(TRANSFORM_LENGTH * index, TRANSFORM_LENGTH * (index + 1));
    piece += `"${names[objects.modelIndices[index]!]}";${placing(transform)
      .map((value) => decimal(value, 3))
      .join(';')};\n`;
    if (index % OBJECTS_IN_PIECE < OBJECTS_IN_PIECE - 1) continue;
    yield piece;
    piece = '';
  }
  yield piece;
}

/** The angles are the aircraft's: clockwise from north, nose up, and right side down. */
function placing(transform: Float32Array): number[] {
  const [
    ,
    rightUp = 0,
    ,
    ,
    upUp = 0,
    ,
    aheadEast = 0,
    aheadUp = 0,
    aheadNorth = 0,
    east = 0,
    height = 0,
    north = 0,
  ] = transform;
  const degrees = (y: number, x: number): number => Math.atan2(y, x) / RADIANS_PER_DEGREE;
  const yaw = (degrees(aheadEast, aheadNorth) + 360) % 360;
  const pitch = degrees(aheadUp, Math.hypot(aheadEast, aheadNorth));
  const scale = Math.hypot(aheadEast, aheadUp, aheadNorth);
  return [TERRAIN_BUILDER_EAST + east, north, yaw, pitch, degrees(-rightUp, upUp), scale, height];
}
