import { counted } from '@boresight/base';
import { FormatError } from '../format-error.ts';
import { enforce, LIMITS } from '../limits.ts';

/** The numbers in an object's transform. */
export const TRANSFORM_LENGTH = 12;

/** What stands on a terrain. There may be millions, so they are kept in columns. */
export interface TerrainObjects {
  readonly count: number;
  /** Each model's path, once. */
  readonly models: readonly string[];
  readonly modelIndices: Uint32Array;
  /** For each: its right, up and forward vectors, which carry its scale, then its centre. Each is east, up, north. */
  readonly transforms: Float32Array;
}

/** A square-celled grid of heights. Lengths are metres, from the south-west corner and the level of the sea. */
export interface HeightGrid {
  readonly columns: number;
  readonly rows: number;
  readonly cellSize: number;
  /** Eastwards along each row, from the southern row. */
  readonly heights: Float32Array;
}

export interface Terrain extends HeightGrid {
  readonly format: '8WVR' | '4WVR' | 'ASC' | 'XYZ' | 'generated';
  readonly minHeight: number;
  readonly maxHeight: number;
  /** The mean height along the edges. */
  readonly edgeHeight: number;
  readonly objects: TerrainObjects;
  /** What the file left open and had to be assumed, a sentence each. */
  readonly guesses: readonly string[];
}

export interface TerrainOptions {
  /** In metres, in place of what the file says or implies. */
  readonly cellSize?: number | undefined;
  /** The metres in one unit of the file's heights. */
  readonly heightUnit?: number | undefined;
}

/** What a reader finds. A sample that has no height is NaN. */
export interface TerrainContents extends HeightGrid {
  readonly format: Terrain['format'];
  readonly objects?: TerrainObjects;
  readonly guesses?: readonly string[];
}

const NO_OBJECTS: TerrainObjects = {
  count: 0,
  models: [],
  modelIndices: new Uint32Array(),
  transforms: new Float32Array(),
};

/** No place on Earth is this far from the level of the sea. GIS tools write -32768 or -3.4e38 for a gap. */
const FURTHEST_FROM_SEA = 20_000;
const SMALLEST_CELL = 0.05;
const LARGEST_CELL = 10_000;

/** Called before a grid is allocated. */
export function checkGridSize(columns: number, rows: number): void {
  const subject = `a grid of ${columns} x ${rows}`;
  if (![columns, rows].every((side) => Number.isInteger(side) && side >= 2))
    throw new FormatError(`${subject} is no terrain: it takes at least 2 x 2 heights`);
  enforce(LIMITS.terrainSide, Math.max(columns, rows), subject);
}

/** Measures the grid, and fills its gaps in place. */
export function completeTerrain(contents: TerrainContents, options: TerrainOptions = {}): Terrain {
  const { heights, objects = NO_OBJECTS } = contents;
  const { cellSize = contents.cellSize, heightUnit = 1 } = options;
  checkCellSize(cellSize);

  let [minHeight, maxHeight, gapCount] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY, 0];
  for (let at = 0; at < heights.length; at++) {
    const height = Math.fround(heights[at]! * heightUnit);
    const isKnown = Math.abs(height) < FURTHEST_FROM_SEA;
    heights[at] = isKnown ? height : Number.NaN;
    if (!isKnown) gapCount++;
    if (isKnown && height < minHeight) minHeight = height;
    if (isKnown && height > maxHeight) maxHeight = height;
  }
  if (gapCount === heights.length) throw new FormatError('no point of the grid has a height');

  const guesses = [...(contents.guesses ?? [])];
  if (gapCount > 0) {
    for (let at = 0; at < heights.length; at++) if (Number.isNaN(heights[at])) heights[at] = minHeight;
    guesses.push(`The grid has no height at ${counted(gapCount, 'point')}, where its lowest height is used.`);
  }
  return {
    ...contents,
    cellSize,
    minHeight,
    maxHeight,
    edgeHeight: edgeHeightOf(contents),
    objects,
    guesses,
  };
}

function checkCellSize(cellSize: number): void {
  if (cellSize >= SMALLEST_CELL && cellSize <= LARGEST_CELL) return;
  const mayBeDegrees = cellSize > 0 && cellSize < SMALLEST_CELL;
  throw new FormatError(
    `the cell size is ${Number(cellSize.toPrecision(6))}, not from ${SMALLEST_CELL} to ${LARGEST_CELL} metres` +
      (mayBeDegrees ? '; if the grid is in degrees, project it to metres first' : ''),
  );
}

function edgeHeightOf({ columns, rows, heights }: HeightGrid): number {
  let sum = 0;
  for (let column = 0; column < columns; column++) sum += heights[column]! + heights.at(-1 - column)!;
  for (let row = 0; row < rows; row++) sum += heights[row * columns]! + heights[(row + 1) * columns - 1]!;
  return sum / (2 * (columns + rows));
}

/** The game's cells are square, and stretching a grid to fit would move everything on it. */
export function squareCell(width: number, depth: number): number {
  if (!(Math.abs(width - depth) > Math.abs(width) / 1000)) return width;
  const [across, up] = [width, depth].map((side) => Number(side.toPrecision(6)));
  throw new FormatError(`the cells are ${across} by ${up}; resample the grid so that they are square`);
}
