import { type Bounds, heightOf, widthOf } from '@boresight/graphics';

// A panel is upright, so it is laid out in tangents from the eye: to the right, and down.

const PANEL_WIDTH = 2;
const PANEL_HEIGHT = 0.62;
const TALLEST_TILE = 0.42;
/** Between tiles, and round them. */
export const GAP = 0.04;
/** A strip of text is given no more room than a screen of this shape, and stays in its middle. */
const WIDEST_TILE = 1.6;

/** Puts screens of these aspects in centred rows from `top` down, in their order, as large as will fit. */
export function tilesOf(aspects: readonly number[], top: number): Bounds[] {
  const widths = aspects.map((aspect) => Math.min(aspect, WIDEST_TILE));
  const { rows, height } = aspects
    .map((_, count) => inRows(widths, count + 1))
    .reduce((best, next) => (next.height > best.height ? next : best), { rows: [], height: 0 });
  return rows.flatMap((row, rowIndex) => {
    const tileTop = top + rowIndex * (height + GAP);
    let left = -(sum(row.map((at) => widths[at]! * height + GAP)) - GAP) / 2;
    return row.map((at) => {
      const tile: Bounds = [left, tileTop, left + widths[at]! * height, tileTop + height];
      left = tile[2] + GAP;
      return within(tile, aspects[at]!);
    });
  });
}

const sum = (numbers: readonly number[]): number => numbers.reduce((total, one) => total + one, 0);

/** The places of the tiles in each of so many rows, and the height that a tile can then have. */
function inRows(widths: readonly number[], rowCount: number): { rows: number[][]; height: number } {
  const perRow = Math.ceil(widths.length / rowCount);
  const places = [...widths.keys()];
  const rows = places.filter((at) => at % perRow === 0).map((first) => places.slice(first, first + perRow));
  const limits = rows.map((row) => (PANEL_WIDTH - GAP * row.length) / sum(row.map((at) => widths[at]!)));
  // A crowded panel grows, rather than its gaps taking all the room.
  return { rows, height: Math.min(TALLEST_TILE, PANEL_HEIGHT / rows.length, ...limits) };
}

function within(tile: Bounds, aspect: number): Bounds {
  const spare = (heightOf(tile) - widthOf(tile) / aspect) / 2;
  return [tile[0], tile[1] + spare, tile[2], tile[3] - spare];
}
