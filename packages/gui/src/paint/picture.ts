import { RADIANS_PER_DEGREE } from '@boresight/base';
import type { Rect } from '@boresight/display';
import type { Color } from '../color.ts';
import { hasFlag, KEEP_ASPECT } from '../controls/style-bits.ts';
import { pastLimit } from '../faults.ts';
import type { Control } from '../layout/control.ts';
import { MOST_TILES } from '../limits.ts';
import { cornersOf, fitted, isEmpty, moved, type Point, pointIn } from '../rect.ts';
import type { Pen } from './pen.ts';

/** The texture that the control's `text` names, stretched or fitted, and turned by `angle`. */
export function paintPicture(control: Control, pen: Pen, color: Color, rect = control.rect): void {
  const { properties } = control;
  const path = properties.text('text');
  if (path === '' || rect.width === 0 || rect.height === 0) return;
  const centre = pointIn(rect, properties.number('centerU', 0.5), properties.number('centerV', 0.5));
  const degrees = properties.number('angle');
  const corners = cornersOf(shapeOf(control, pen, path, rect));
  pen.faces([corners.map((corner) => turned(corner, centre, degrees))], color, path);
}

/** `tileW` by `tileH` repeats of it. A part of a tile is cut off at the control's edge. */
export function paintTiles(control: Control, pen: Pen, color: Color): void {
  const { properties, rect } = control;
  const path = properties.text('text');
  const [columns, rows] = [properties.number('tileW', 1), properties.number('tileH', 1)];
  if (path === '' || isEmpty(rect) || columns <= 0 || rows <= 0) return;
  if (Math.ceil(columns) * Math.ceil(rows) > MOST_TILES) {
    pen.stage.report?.(pastLimit(control.configClass, MOST_TILES, 'tiles'));
    return;
  }
  const area = shapeOf(control, pen, path, rect, columns / rows);
  const tile = { ...area, width: area.width / columns, height: area.height / rows };
  const faces: Point[][] = [];
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      faces.push(cornersOf(moved(tile, column * tile.width, row * tile.height)));
    }
  }
  pen.within(area).faces(faces, color, path);
}

function shapeOf(control: Control, pen: Pen, path: string, rect: Rect, stretch = 1): Rect {
  const size = hasFlag(control, KEEP_ASPECT) ? pen.stage.host.textureSize(path) : undefined;
  return size ? fitted(rect, (stretch * size.width) / size.height) : rect;
}

function turned([x, y]: Point, [centreX, centreY]: Point, degrees: number): Point {
  const radians = degrees * RADIANS_PER_DEGREE;
  const [cos, sin] = [Math.cos(radians), Math.sin(radians)];
  const [dx, dy] = [x - centreX, y - centreY];
  return [centreX + dx * cos - dy * sin, centreY + dx * sin + dy * cos];
}
