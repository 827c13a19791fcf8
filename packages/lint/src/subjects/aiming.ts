import { groupsOf } from '@boresight/base';
import { conformalOptics, type Eye } from '@boresight/cockpit';
import { aimsAtWorld } from '@boresight/engine';
import { partOf, type Quad } from '@boresight/graphics';
import { type Bone, type Projection, pointsOf, type Vec2, walkElements } from '@boresight/parser';
import { glassOf, isLookedThrough } from '@boresight/project';
import type { DrawingSubject, Part } from './drawing.ts';

/** Bones that have the same `pos0` and `pos10`, by the first of them. */
export interface BoneFamily extends Projection {
  readonly first: Part<Bone>;
  readonly count: number;
}

/** How a HUD or a helmet display lays its symbols over the world, and how its geometry says that it should. */
export interface Aiming {
  /** The largest family first, as are the ladders. */
  readonly vectors: readonly BoneFamily[];
  readonly ladders: readonly BoneFamily[];
  /** Absent for a HUD whose memory points are not known. */
  readonly truth: Projection | undefined;
  /** Only for a fixed HUD. */
  readonly seen?: { readonly glass: Quad; readonly eye: Eye };
}

export const spanOfBones = ({ pos0, pos10 }: Projection): Vec2 => [pos10[0] - pos0[0], pos10[1] - pos0[1]];

/** Nothing for a screen that one does not look through. */
export function aimingOf({ project, display, drawing, bones }: DrawingSubject): Aiming | undefined {
  if (!display || !isLookedThrough(display)) return undefined;
  // A bone that is only ever weighted is scaled on purpose.
  const steps = walkElements(drawing.draw).flatMap(pointsOf).flat();
  const used = new Set(
    steps.flatMap(({ bone, weight }) => (bone && weight === 1 ? drawing.bones[bone] : [])),
  );
  const aiming = bones.filter(({ node }) => used.has(node) && aimsAtWorld(node));
  const vectors = familiesOf(aiming.filter(({ node }) => node.type === 'vector'));
  const ladders = familiesOf(aiming.filter(({ node }) => node.type !== 'vector'));
  if (aiming.length === 0) return undefined;
  if (display.kind === 'helmet') return { vectors, ladders, truth: display.optics() };

  const whole = glassOf(display, project.models.of(display.found.vehicleClass));
  const eye = whole && project.cockpits.eyeFor(display);
  if (!whole || !eye) return { vectors, ladders, truth: undefined };
  const glass = partOf(whole, display.area());
  const truth = conformalOptics(glass, eye.position);
  // A glass that is not in the line of sight is a screen, whatever it is called.
  const isAhead = truth?.pos0.every((part) => part > -0.5 && part < 1.5);
  return isAhead ? { vectors, ladders, truth, seen: { glass, eye } } : undefined;
}

function familiesOf(bones: readonly Part<Bone>[]): BoneFamily[] {
  const placed = bones.flatMap((part) => ('pos10' in part.node ? { ...part.node, part } : []));
  return groupsOf(placed, ({ pos0, pos10 }) => [pos0, pos10].join())
    .map((alike) => ({
      first: alike[0]!.part,
      pos0: alike[0]!.pos0,
      pos10: alike[0]!.pos10,
      count: alike.length,
    }))
    .sort((a, b) => b.count - a.count);
}
