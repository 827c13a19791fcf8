import { clamp, RADIANS_PER_DEGREE } from '@boresight/base';
import type { Box, Vec2 } from '@boresight/parser';
import { cornersOf } from './matrix.ts';

/** How far a chord may stray from its circle, in display heights. Each further point costs the game time. */
const FLATNESS = 0.0004;
const SIDES_OF_A_QUARTER = [3, 18] as const;

export function rectanglePoints(box: Box): Vec2[] {
  const corners = cornersOf(box);
  return [...corners, corners[0]!];
}

/**
 * The radius is in display heights, and `aspect` is the display's width over that.
 * Angles are clockwise from the top.
 */
export function arcPoints(
  [x, y]: Vec2,
  radius: number,
  aspect: number,
  fromDegrees: number,
  sweepDegrees: number,
): Vec2[] {
  const sideRadians = Math.sqrt((8 * FLATNESS) / radius);
  const perQuarter = clamp(Math.ceil(Math.PI / 2 / sideRadians), ...SIDES_OF_A_QUARTER);
  const sides = Math.max(1, Math.ceil((Math.abs(sweepDegrees) / 90) * perQuarter));
  return Array.from({ length: sides + 1 }, (_, at) => {
    const angle = (fromDegrees + (sweepDegrees * at) / sides) * RADIANS_PER_DEGREE;
    return [x + (radius * Math.sin(angle)) / aspect, y - radius * Math.cos(angle)];
  });
}

export const circlePoints = (centre: Vec2, radius: number, aspect: number): Vec2[] =>
  arcPoints(centre, radius, aspect, 0, 360);
