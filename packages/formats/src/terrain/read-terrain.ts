import { ByteReader, hasSignature } from '../byte-reader.ts';
import { FormatError } from '../format-error.ts';
import { isLfsPointer } from '../lfs-pointer.ts';
import { enforce, LIMITS } from '../limits.ts';
import { isAscHeader, readAsc } from './asc.ts';
import { NumberScanner } from './number-scanner.ts';
import { completeTerrain, type Terrain, type TerrainContents, type TerrainOptions } from './terrain.ts';
import { read4wvr, read8wvr } from './wrp.ts';
import { isDamagedPoint, isXyzPoint, readXyz, THREE_NUMBERS } from './xyz.ts';

/** Titles, comments and headings above the data. */
const MOST_LEADING_LINES = 100;

/** What people may take for a terrain that can be read, by its signature. */
const NEAR_MISSES: readonly (readonly [signature: string, message: string])[] = [
  ['OPRW', 'it is a binarised terrain (OPRW); use the .wrp or the .asc that Terrain Builder exports'],
  ['\x89PNG', 'it is a picture, which has no scale; export the heights as .asc or .xyz'],
  ['II*\0', 'it is a TIFF; convert it with gdal_translate -of AAIGrid'],
  ['MM\0*', 'it is a TIFF; convert it with gdal_translate -of AAIGrid'],
  ['PK\x03\x04', 'it is a zip archive or a workbook; unpack it, or save it as text'],
  ['\x1f\x8b', 'it is packed with gzip; unpack it first'],
];

/** For a caller that knows a file's size before reading it. */
export const checkTerrainFileSize = (sizeBytes: number): void =>
  enforce(LIMITS.terrainFile, sizeBytes, 'the file');

/** Reads an 8WVR, a 4WVR, an Esri ASC or an XYZ, whatever the file is called. */
export function readTerrain(bytes: Uint8Array, options: TerrainOptions = {}): Terrain {
  return completeTerrain(readContents(bytes, options), options);
}

function readContents(bytes: Uint8Array, options: TerrainOptions): TerrainContents {
  const reader = new ByteReader(bytes);
  if (reader.accept('8WVR')) return read8wvr(reader);
  if (reader.accept('4WVR')) return read4wvr(reader, options);
  if (bytes.length === 0) throw new FormatError('the file is empty');
  if (isLfsPointer(bytes)) throw new FormatError('it is a Git LFS pointer; run `git lfs pull`');
  const nearMiss = NEAR_MISSES.find(([signature]) => hasSignature(bytes, signature));
  if (nearMiss) throw new FormatError(nearMiss[1]);

  const scanner = new NumberScanner(bytes);
  let heading = '';
  let above = '';
  for (; scanner.remaining > 0 && scanner.line <= MOST_LEADING_LINES; scanner.nextLine()) {
    const line = scanner.peekLine();
    if (isAscHeader(line)) return readAsc(scanner);
    if (isXyzPoint(line)) {
      if (isDamagedPoint(above, line)) throw new FormatError(THREE_NUMBERS, scanner.line - 1);
      return readXyz(scanner, heading, options);
    }
    above = line;
    if (/[a-z]/i.test(line)) heading = line;
  }
  throw new FormatError('it is not a terrain: neither 8WVR, 4WVR, an Esri ASCII grid nor lines of X Y Z');
}
