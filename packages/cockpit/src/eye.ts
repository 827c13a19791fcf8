import { along, lengthOf, minus, ORIGIN, type Point3, pointOn, scaled } from '@boresight/graphics';
import { eyeBehind } from './conformality.ts';
import { fromModelAxes, type ModelFrame, placedBy } from './model/frames.ts';
import type { SeatSurface } from './seat-surface.ts';

/** A model does not say where the eye is, so each has what it rests on. */
export interface Eye {
  /** From the model's origin. */
  readonly position: Point3;
  /** From the surest down. `panel` is for a seat of which no geometry is known. */
  readonly basis: 'project-file' | 'pose' | 'proxy' | 'screens' | 'panel';
}

export interface EyeClues {
  readonly written: Point3 | undefined;
  /** Where the seated figure is attached. */
  readonly proxy: ModelFrame | undefined;
  /** The matrix of its `head`, as an animation gives it. */
  readonly head: readonly number[] | undefined;
  readonly surfaces: readonly SeatSurface[];
}

/** Of the figure at rest, on a model's axes. Measured from the lenses of two gas masks. */
const RESTING_EYE: Point3 = [0, 0.71, -0.09];
/** From the proxy: the middle of five published poses, which lie within 0.26 m of it. */
const USUAL_EYE: Point3 = [0, 0.62, 0.03];
const MOST_POSE_METRES = 0.3;
/** From the eye to a HUD or a panel, and from the eye down to the middle of the screens. */
const USUAL_REACH_METRES = 0.7;
const USUAL_DROP_METRES = 0.35;

const ORIGINS: Readonly<Record<Eye['basis'], string>> = {
  'project-file': 'The eye is from the project file.',
  pose: "The eye is from the seat's proxy and pose, and is good to a few centimetres.",
  proxy: "The eye is estimated from the seat's proxy, without a pose, so it proves nothing about pos0.",
  screens: 'The eye is estimated from the memory points alone, so it proves nothing about pos0 or the scale.',
  panel: 'No memory points are known, so the screens are laid out as a panel.',
};

export const describeEye = ({ basis }: Eye): string => ORIGINS[basis];

export function findEye({ written, proxy, head, surfaces }: EyeClues): Eye {
  if (written) return { position: written, basis: 'project-file' };
  if (proxy && head)
    return { position: fromModelAxes(placedBy(proxy, moved(RESTING_EYE, head))), basis: 'pose' };

  const hud = surfaces.find(({ isHud, glass, claimedOptics }) => isHud && glass && claimedOptics);
  if (proxy) {
    const usual = fromModelAxes(placedBy(proxy, USUAL_EYE));
    const reach = hud && pointOn(hud.glass!, ...hud.claimedOptics!.pos0)[2] - usual[2];
    const aligned = reach ? eyeBehind(hud.glass!, hud.claimedOptics!, reach) : usual;
    // A glass that no pose would line up with is not this seat's HUD.
    return { position: lengthOf(minus(aligned, usual)) < MOST_POSE_METRES ? aligned : usual, basis: 'proxy' };
  }
  if (hud)
    return { position: eyeBehind(hud.glass!, hud.claimedOptics!, USUAL_REACH_METRES), basis: 'screens' };

  const middles = surfaces.flatMap(({ glass }) => (glass ? [pointOn(glass, 0.5, 0.5)] : []));
  if (middles.length === 0) return { position: ORIGIN, basis: 'panel' };
  const mean = scaled(
    middles.reduce((sum, middle) => along(sum, middle)),
    1 / middles.length,
  );
  return { position: along(mean, [0, USUAL_DROP_METRES, -USUAL_REACH_METRES]), basis: 'screens' };
}

function moved(point: Point3, matrix: readonly number[]): Point3 {
  const row = (at: number): Point3 => [matrix[at]!, matrix[at + 1]!, matrix[at + 2]!];
  return placedBy({ x: row(0), y: row(3), z: row(6), origin: row(9) }, point);
}
