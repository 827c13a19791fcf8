import type { Bounds } from '@boresight/graphics';
import type { Surface } from '@boresight/parser';

const WHOLE_GLASS: Bounds = [0, 0, 1, 1];
/** What the default `helmetPosition`, `helmetRight` and `helmetDown` cover. */
const USUAL_VISOR: Bounds = [-0.375, -0.375, 0.375, 0.375];

/** See `Display.area`. A display that its config leaves no area is shown all the same, in the usual one. */
export function areaOf(surface: Surface): Bounds {
  if (surface.kind === 'fixed') {
    const [left, top, right, bottom] = surface.borders;
    return ifRoomy([left, top, 1 - right, 1 - bottom]) ?? WHOLE_GLASS;
  }
  const [x, y, distance] = surface.position;
  const [width, height] = [Math.hypot(...surface.right), Math.hypot(...surface.down)];
  return (
    ifRoomy([x / distance, -y / distance, (x + width) / distance, (height - y) / distance]) ?? USUAL_VISOR
  );
}

const ifRoomy = (area: Bounds): Bounds | undefined =>
  area.every(Number.isFinite) && area[2] > area[0] && area[3] > area[1] ? area : undefined;
