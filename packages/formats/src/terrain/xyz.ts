import { FormatError } from '../format-error.ts';
import { enforce, LIMITS } from '../limits.ts';
import { GridAxis } from './grid-axis.ts';
import { type NumberScanner, parseNumber } from './number-scanner.ts';
import { checkGridSize, squareCell, type TerrainContents, type TerrainOptions } from './terrain.ts';

/** What a heading calls east, north and height. */
const HEADINGS = [
  /^(x|e|east|easting)\b/i,
  /^(y|n|north|northing)\b/i,
  /^(z|h|height|elev|elevation|alt|altitude)\b/i,
];
export const THREE_NUMBERS = 'a point needs three numbers: east, north and height';
const COMMENT = /^\s*(#|\/\/)/;
const BLOCK_POINTS = 1 << 16;
/** With fewer of its points than this, it is a survey or a point cloud that happens to fit a fine grid. */
const LEAST_SHARE_OF_GRID = 0.1;

/** Points as they were read, before the grid is known. Each coordinate is an id that its axis gave. */
interface Block {
  readonly eastIds: Uint16Array;
  readonly northIds: Uint16Array;
  readonly heights: Float32Array;
}

/** A line's fields, by whichever separator it has. Only where commas do not separate can they be decimal marks. */
function split(line: string): { separator: string; fields: string[] } {
  const words = line.trim().split(/\s+/);
  const isSpaced = words.length >= 3 && !words.some((word) => /(^|\D),|,(\D|$)|,.*,/.test(word));
  const separator = [';', '|'].find((mark) => line.includes(mark)) ?? (isSpaced ? ' ' : ',');
  const pattern = separator === ' ' && line.includes('\t') ? '\t' : separator;
  const fields = line.match(new RegExp(`("[^"]*"|[^${pattern}])+`, 'g')) ?? [];
  return { separator, fields: fields.map((field) => field.replaceAll('"', '').trim()).filter(Boolean) };
}

export const isXyzPoint = (line: string): boolean =>
  !COMMENT.test(line) && split(line).fields.filter((field) => parseNumber(field) !== undefined).length >= 3;

/** Whether the line above the first point is itself one, with a bad or an empty field, and no heading. */
export function isDamagedPoint(line: string, firstPoint: string): boolean {
  const { separator } = split(firstPoint);
  const fieldsOf = (text: string): string[] => text.trim().split(separator === ' ' ? /\s+/ : separator);
  const fields = fieldsOf(line);
  const numbers = fields.filter((field) => parseNumber(field.normalize('NFKC')) !== undefined);
  return !COMMENT.test(line) && fields.length === fieldsOf(firstPoint).length && numbers.length >= 2;
}

/** A line for each point of a grid, in any order. `heading` is the line above the first. */
export function readXyz(scanner: NumberScanner, heading: string, options: TerrainOptions): TerrainContents {
  const [east, north] = [new GridAxis('east'), new GridAxis('north')];
  const { blocks, count } = readPoints(scanner, fieldOrder(heading), east, north);
  const [across, up] = [east.layOut(), north.layOut()];
  const [columns, rows] = [across.count, up.count];
  checkGridSize(columns, rows);
  if (count < columns * rows * LEAST_SHARE_OF_GRID)
    throw new FormatError(
      `its ${count} points are too few for the grid of ${columns} x ${rows} that they lie on`,
    );
  const cellSize = squareCell(across.step, up.step);

  const heights = new Float32Array(columns * rows).fill(Number.NaN);
  for (let point = 0; point < count; point++) {
    const block = blocks[Math.floor(point / BLOCK_POINTS)]!;
    const at = point % BLOCK_POINTS;
    heights[up.indices[block.northIds[at]!]! * columns + across.indices[block.eastIds[at]!]!] =
      block.heights[at]!;
  }
  const mayBeIndices = cellSize === 1 && options.cellSize === undefined;
  const guesses = mayBeIndices ? ['The points are 1 apart, which is taken as 1 m, but may count cells.'] : [];
  return { format: 'XYZ', columns, rows, cellSize, heights, guesses };
}

/** Which fields hold east, north and height. */
function fieldOrder(heading: string): number[] {
  const { fields } = split(heading.replace(COMMENT, ''));
  const order = HEADINGS.map((name) => fields.findIndex((field) => name.test(field)));
  return order.includes(-1) ? [0, 1, 2] : order;
}

function readPoints(
  scanner: NumberScanner,
  order: readonly number[],
  east: GridAxis,
  north: GridAxis,
): { blocks: Block[]; count: number } {
  scanner.separateBy(split(scanner.peekLine()).separator);
  const isRead = Array.from({ length: Math.max(...order) + 1 }, (_, field) => order.includes(field));
  const values = new Float64Array(isRead.length);
  const blocks: Block[] = [];
  let count = 0;
  for (; scanner.remaining > 0; scanner.nextLine()) {
    if (!scanner.hasField() || scanner.isAtComment) continue;
    for (let field = 0; field < isRead.length; field++) {
      if (!scanner.hasField()) throw scanner.fault(THREE_NUMBERS);
      if (isRead[field]) values[field] = scanner.number();
      else scanner.text();
    }
    const at = count++ % BLOCK_POINTS;
    if (at === 0) {
      enforce(LIMITS.terrainPoints, count, 'the list');
      blocks.push(newBlock());
    }
    const block = blocks[blocks.length - 1]!;
    block.eastIds[at] = east.idOf(values[order[0]!]!, scanner.line);
    block.northIds[at] = north.idOf(values[order[1]!]!, scanner.line);
    block.heights[at] = values[order[2]!]!;
  }
  return { blocks, count };
}

const newBlock = (): Block => ({
  eastIds: new Uint16Array(BLOCK_POINTS),
  northIds: new Uint16Array(BLOCK_POINTS),
  heights: new Float32Array(BLOCK_POINTS),
});
