import type { Bounds } from '@boresight/graphics';
import type { Glass } from '@boresight/parser';

const WHOLE_GLASS: Bounds = [0, 0, 1, 1];
/** What the default `helmetPosition`, `helmetRight` and `helmetDown` cover. */
const USUAL_VISOR: Bounds = [-0.375, -0.375, 0.375, 0.375];

/** See `Display.area`. A display that its config leaves no area is shown all the same, in the usual one. */
export function areaOf(glass: Glass): Bounds {
  if (glass.kind === 'fixed') {
    const [left, top, right, bottom] = glass.borders;
    return ifRoomy([left, top, 1 - right, 1 - bottom]) ?? WHOLE_GLASS;
  }
  const [x, y, distance] = glass.position;
  const [width, height] = [Math.hypot(...glass.right), Math.hypot(...glass.down)];
  return (
    ifRoomy([x / distance, -y / distance, (x + width) / distance, (height - y) / distance]) ?? USUAL_VISOR
  );
}

const ifRoomy = (area: Bounds): Bounds | undefined =>
  area.every(Number.isFinite) && area[2] > area[0] && area[3] > area[1] ? area : undefined;
