import { FormatError } from '../format-error.ts';
import { type NumberScanner, parseNumber } from './number-scanner.ts';
import { checkGridSize, squareCell, type TerrainContents } from './terrain.ts';

const HEADER_LINE =
  /^\s*(ncols|nrows|[xy]ll(?:corner|cent(?:er|re))|cellsize|d[xy]|nodata(?:_value)?)\b[\s=:]*(\S*)/i;

export const isAscHeader = (line: string): boolean => HEADER_LINE.test(line);

/**
 * An Esri ASCII grid. Its corner is dropped: Terrain Builder puts every map at 200,000 m east, and takes the
 * first sample to lie on the corner, not half a cell inside it.
 */
export function readAsc(scanner: NumberScanner): TerrainContents {
  const header = readHeader(scanner);
  const required = (key: string): number => {
    if (header.has(key)) return header.get(key)!;
    throw scanner.fault(`the header above has no ${key}`);
  };
  const [columns, rows] = [required('ncols'), required('nrows')];
  checkGridSize(columns, rows);
  const cellSize = header.has('dx') ? squareCell(required('dx'), required('dy')) : required('cellsize');
  const noData = Math.fround(header.get('nodata_value') ?? header.get('nodata') ?? Number.NaN);

  const expected = `ncols and nrows call for ${(columns * rows).toLocaleString('en')} heights`;
  if (scanner.remaining < columns * rows) throw new FormatError(`the file is cut short: ${expected}`);
  const heights = new Float32Array(columns * rows);
  for (let row = rows - 1; row >= 0; row--) {
    for (let column = 0; column < columns; column++) {
      if (!findField(scanner)) {
        const count = (rows - 1 - row) * columns + column;
        throw new FormatError(`the file is cut short: ${expected}, and it has ${count.toLocaleString('en')}`);
      }
      const height = Math.fround(scanner.number());
      heights[row * columns + column] = height === noData ? Number.NaN : height;
    }
  }
  if (findField(scanner)) throw scanner.fault(`${expected}, but more follow`);
  return { format: 'ASC', columns, rows, cellSize, heights };
}

function readHeader(scanner: NumberScanner): Map<string, number> {
  const header = new Map<string, number>();
  while (findField(scanner)) {
    const [, key, text] = HEADER_LINE.exec(scanner.peekLine()) ?? [];
    if (key === undefined) break;
    const value = parseNumber(text!);
    if (value === undefined) throw scanner.fault(`${key} needs a number, not "${text}"`);
    header.set(key.toLowerCase(), value);
    scanner.nextLine();
  }
  return header;
}

/** Rows may be broken over lines in any way. */
function findField(scanner: NumberScanner): boolean {
  while (!scanner.hasField()) {
    if (scanner.remaining === 0) return false;
    scanner.nextLine();
  }
  return true;
}
