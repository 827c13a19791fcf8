import { counted } from '@boresight/base';
import { type ByteReader, decodeString } from '../byte-reader.ts';
import { FormatError, truncated } from '../format-error.ts';
import { ObjectList } from './object-list.ts';
import {
  checkGridSize,
  squareCell,
  type TerrainContents,
  type TerrainOptions,
  TRANSFORM_LENGTH,
} from './terrain.ts';

/** A 4WVR stores neither. Published readers disagree on the unit: some take 0.05 m. */
const OLD_CELL_SIZE = 50;
const OLD_HEIGHT_UNIT = 0.045;
const OLD_TEXTURE_NAMES_BYTES = 512 * 32;
const OLD_MODEL_NAME_BYTES = 76;

/** What Terrain Builder and Visitor 3 export. The reader stands after the signature. */
export function read8wvr(reader: ByteReader): TerrainContents {
  const [materialColumns, materialRows] = [reader.u32(), reader.u32()];
  const [columns, rows] = [reader.u32(), reader.u32()];
  checkGridSize(columns, rows);
  const materialCellSize = reader.f32();
  const cellSize = squareCell(
    (materialCellSize * materialColumns) / columns,
    (materialCellSize * materialRows) / rows,
  );
  if (reader.remaining < 4 * columns * rows) throw truncated();
  const heights = new Float32Array(columns * rows);
  for (let at = 0; at < heights.length; at++) heights[at] = reader.f32();

  reader.skip(2 * materialColumns * materialRows);
  for (let materials = reader.u32(); materials > 0; materials--) {
    for (let length = reader.u32(); length > 0; length = reader.u32()) reader.skip(length);
  }
  const objects = readObjects(reader, () => reader.bytes(reader.u32()));
  return { format: '8WVR', columns, rows, cellSize, heights, ...objects };
}

/** The format of Operation Flashpoint's editors. The reader stands after the signature. */
export function read4wvr(reader: ByteReader, options: TerrainOptions): TerrainContents {
  const [columns, rows] = [reader.u32(), reader.u32()];
  checkGridSize(columns, rows);
  if (reader.remaining < 2 * columns * rows) throw truncated();
  const unit = options.heightUnit === undefined ? OLD_HEIGHT_UNIT : 1;
  const heights = new Float32Array(columns * rows);
  for (let at = 0; at < heights.length; at++) heights[at] = ((reader.u16() << 16) >> 16) * unit;

  reader.skip(2 * columns * rows + OLD_TEXTURE_NAMES_BYTES);
  const { objects, guesses } = readObjects(reader, () => {
    const name = reader.bytes(OLD_MODEL_NAME_BYTES);
    return name.includes(0) ? name.subarray(0, name.indexOf(0)) : name;
  });
  if (options.cellSize === undefined)
    guesses.push(`A 4WVR has no cell size, so ${OLD_CELL_SIZE} m is assumed.`);
  if (options.heightUnit === undefined)
    guesses.push(`A 4WVR does not give the unit of its heights, so ${OLD_HEIGHT_UNIT} m is assumed.`);
  return { format: '4WVR', columns, rows, cellSize: OLD_CELL_SIZE, heights, objects, guesses };
}

/** Objects run to the end of the file. One with no name is a filler, as the last of an 8WVR always is. */
function readObjects(
  reader: ByteReader,
  readName: () => Uint8Array,
): Pick<Required<TerrainContents>, 'objects'> & { guesses: string[] } {
  const list = new ObjectList();
  const transform = new Float32Array(TRANSFORM_LENGTH);
  const guesses: string[] = [];
  let damagedCount = 0;
  while (reader.remaining > 0) {
    let name: Uint8Array;
    try {
      for (let at = 0; at < TRANSFORM_LENGTH; at++) transform[at] = reader.f32();
      reader.skip(4);
      name = readName();
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      guesses.push('The file ends within its list of objects, so some may be missing.');
      break;
    }
    if (name.length === 0) continue;
    if (transform.every(Number.isFinite)) list.add(decodeString(name), transform);
    else damagedCount++;
  }
  if (damagedCount > 0) guesses.push(`Left out ${counted(damagedCount, 'object')} with no valid position.`);
  return { objects: list.finish(), guesses };
}
