import type { WorldView } from '@boresight/flight';
import type { Projection } from '@boresight/parser';
import type { Point, Rect, Size } from './camera.ts';

/** Right, up and forward. */
type Vector = ArrayLike<number>;

/** Where straight ahead falls, and how many pixels a tangent of 1 is to the right and down. */
interface Lens {
  readonly centre: Point;
  readonly focal: Point;
}

/** Darker than a real day, since a monitor cannot outshine its own sky as a HUD does. */
const PALETTES = {
  day: {
    zenith: '#17304f',
    sky: '#4d6f8f',
    haze: '#4c5747',
    ground: '#27301f',
    runway: '#1b1d20',
    ink: '#e9e2c8',
  },
  night: {
    zenith: '#020903',
    sky: '#16351a',
    haze: '#0f2411',
    ground: '#050e06',
    runway: '#1f4423',
    ink: '#8fc793',
  },
};
type Palette = (typeof PALETTES)['day'];

/** For a display that has no optics of its own: about the game's field of view. */
const WIDE_OPTICS: Projection = { pos0: [0.5, 0.5], pos10: [0.62, 0.62] };
const TAN_10_DEGREES = Math.tan(Math.PI / 18);
const NEAREST_METRES = 1;
/** The sine of the angle from the horizon at which sky and ground reach their full colour. */
const FADE_REACH = 0.45;
const MARK_PX = 5;

interface Outlook {
  readonly world: WorldView;
  readonly optics: Projection | undefined;
  readonly light: keyof typeof PALETTES;
}

export function paintWorld(
  context: CanvasRenderingContext2D,
  size: Size,
  rect: Rect,
  outlook: Outlook,
): void {
  const { world, optics = WIDE_OPTICS, light } = outlook;
  const palette = PALETTES[light];
  const lens = lensOf(optics, rect);

  context.fillStyle = skyAndGround(context, lens, world.up, palette);
  context.fillRect(0, 0, size.width, size.height);

  context.strokeStyle = palette.ink;
  context.globalAlpha = 0.07;
  for (const line of world.grid) context.stroke(pathOf(lens, line));

  const runway = pathOf(lens, world.runway);
  context.globalAlpha = 1;
  context.fillStyle = palette.runway;
  context.fill(runway);
  context.globalAlpha = 0.6;
  context.stroke(runway);

  context.fillStyle = palette.ink;
  if (world.target) paintMark(context, lens, world.target, 'target');
  if (world.waypoint) paintMark(context, lens, world.waypoint, 'waypoint');
}

function lensOf({ pos0, pos10 }: Projection, rect: Rect): Lens {
  return {
    centre: { x: rect.x + pos0[0] * rect.width, y: rect.y + pos0[1] * rect.height },
    focal: {
      x: ((pos10[0] - pos0[0]) * rect.width) / TAN_10_DEGREES,
      y: ((pos10[1] - pos0[1]) * rect.height) / TAN_10_DEGREES,
    },
  };
}

/** A pixel's height above the horizon is linear in x and y, so one gradient paints both halves. */
function skyAndGround(
  context: CanvasRenderingContext2D,
  { centre, focal }: Lens,
  up: Vector,
  palette: Palette,
): CanvasGradient | string {
  const isVertical = Math.hypot(up[0]!, up[1]!) < 0.01;
  if (isVertical) return up[2]! > 0 ? palette.zenith : palette.ground;

  const slope = { x: up[0]! / focal.x, y: -up[1]! / focal.y };
  const pixelAt = (height: number): [number, number] => {
    const along = (height - up[2]!) / (slope.x ** 2 + slope.y ** 2);
    return [centre.x + along * slope.x, centre.y + along * slope.y];
  };
  const gradient = context.createLinearGradient(...pixelAt(-FADE_REACH), ...pixelAt(FADE_REACH));
  gradient.addColorStop(0, palette.ground);
  gradient.addColorStop(0.5, palette.haze);
  gradient.addColorStop(0.5, palette.sky);
  gradient.addColorStop(1, palette.zenith);
  return gradient;
}

const project = ({ centre, focal }: Lens, place: Vector): Point => ({
  x: centre.x + (focal.x * place[0]!) / place[2]!,
  y: centre.y - (focal.y * place[1]!) / place[2]!,
});

/** A closed shape, less whatever lies behind the eye. */
function pathOf(lens: Lens, corners: readonly Vector[]): Path2D {
  const path = new Path2D();
  for (const [at, corner] of corners.entries()) {
    const next = corners[(at + 1) % corners.length]!;
    const seen = isAhead(corner) ? [corner] : [];
    if (isAhead(corner) !== isAhead(next)) seen.push(nearestCrossing(corner, next));
    for (const { x, y } of seen.map((place) => project(lens, place))) path.lineTo(x, y);
  }
  if (corners.length > 2) path.closePath();
  return path;
}

const isAhead = (place: Vector): boolean => place[2]! >= NEAREST_METRES;

function nearestCrossing(from: Vector, to: Vector): Vector {
  const share = (NEAREST_METRES - from[2]!) / (to[2]! - from[2]!);
  return [0, 1, 2].map((axis) => from[axis]! + share * (to[axis]! - from[axis]!));
}

function paintMark(context: CanvasRenderingContext2D, lens: Lens, place: Vector, label: string): void {
  if (!isAhead(place)) return;
  const { x, y } = project(lens, place);
  context.beginPath();
  context.arc(x, y, MARK_PX / 2, 0, 2 * Math.PI);
  context.fill();
  context.font = '10px Inter, sans-serif';
  context.textAlign = 'center';
  context.fillText(label, x, y + 6 * MARK_PX);
}
