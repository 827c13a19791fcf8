import { drawnDegrees, impliedDistance } from '@boresight/cockpit';
import { pointOn } from '@boresight/graphics';
import type { Projection, Vec2 } from '@boresight/parser';
import type { Finding, Rule } from '../../rule.ts';
import { type Aiming, aimingOf, type BoneFamily, spanOfBones } from '../../subjects/aiming.ts';
import { spanOf } from '../../subjects/written.ts';

type Mismatch = Pick<Finding, 'message' | 'help' | 'isDoubtful' | 'rightValues'>;
type Remedy = Pick<Finding, 'help' | 'rightValues'>;

/** How far a span may be off, as a share of it, where the geometry is sure and where it rests on an eye. */
const TOLERANCE = 0.1;
const EYE_TOLERANCE = 0.25;
/** The √2 was measured only near level flight, and with equal spans across and down. */
const SURE_LADDER_ERROR = 0.2;
/** A bone with less of the true span than this drives a hover cue or a small box. */
const LEAST_MEANT_SHARE = 0.4;
/** How far `pos0` may be off, as a share of the span: a degree. */
const CENTRE_TOLERANCE = 0.1;
const SAMPLE_DEGREES = 3;

export const notConformal: Rule = {
  code: 'not-conformal',
  level: 'warning',
  summary: 'Symbols on a HUD or a helmet display do not line up with the world.',
  explanation:
    '`pos0` must be where straight ahead falls on the glass, and `pos10` where a direction 10° right and 10° down ' +
    "does. A helmet's geometry gives both. For a fixed HUD they follow from the model's memory points and the " +
    '[eye](cockpit.md#the-eye). A horizon bone needs √2 times that span. Panel instruments and bones that are ' +
    'scaled down on purpose are passed over, and what may be meant is only a note. ' +
    '[Conformality](cockpit.md#conformality) lists each check.',
  example: `
  helmetMountedDisplay = 1;
  helmetPosition[] = {-0.04, 0.04, 0.1};
  helmetRight[] = {0.08, 0, 0};
  helmetDown[] = {0, -0.08, 0};
  class Bones {
    class Path {
      type = vector;
      source = velocityToView;
      pos0[] = {0.5, 0.5};
-     pos10[] = {0.85, 0.85};
+     pos10[] = {0.72, 0.72};
    };
  };
  class Draw {
    class Marker { type = line; points[] = {{Path, {-0.02, 0}, 1}, {Path, {0.02, 0}, 1}}; };
  };`,

  *checkDrawing(subject, unloaded) {
    const aiming = aimingOf(subject);
    if (!aiming) return;
    const mismatches = [
      ...aiming.vectors.map((family) => [family, vectorMismatch(family, aiming)] as const),
      ...aiming.ladders.map((family) => [family, ladderMismatch(family, aiming)] as const),
    ];
    for (const [{ first, count }, mismatch] of mismatches) {
      if (!mismatch) continue;
      const others = count > 1 ? ` ${count} bones have these values.` : '';
      yield {
        ...mismatch,
        help: mismatch.help + others,
        span: spanOf(first.configClass, 'pos10'),
        restsOn:
          unloaded.valuesOf(first.configClass, 'pos0', 'pos10') ??
          unloaded.valuesOf(
            subject.configClass,
            ...PLACING[subject.display!.kind === 'helmet' ? 'helmet' : 'fixed'],
          ),
      };
    }
  },
};

const PLACING = {
  helmet: ['helmetPosition', 'helmetRight', 'helmetDown'],
  fixed: ['borderLeft', 'borderTop', 'borderRight', 'borderBottom'],
} as const;

function vectorMismatch(family: BoneFamily, { vectors, truth, seen }: Aiming): Mismatch | undefined {
  const reference = truth ?? vectors[0]!;
  const shares = sharesOf(family, spanOfBones(reference));
  if (Math.min(...shares) < LEAST_MEANT_SHARE) return undefined;
  if (!truth) {
    if (!isOff(shares, TOLERANCE)) return undefined;
    return {
      message: `This bone spans ${listed(spanOfBones(family))} for 10°, and others on the glass ${listed(spanOfBones(reference))}.`,
      help: `Only one span can lie on the world. Theirs would be pos10[] = ${listed(sum(family.pos0, spanOfBones(reference)))}.`,
      rightValues: { pos10: rounded(sum(family.pos0, spanOfBones(reference))) },
      isDoubtful: true,
    };
  }

  const isCentreKnown = !seen || seen.eye.basis === 'project-file';
  const remedy = remedyOf(isCentreKnown ? truth.pos0 : family.pos0, spanOfBones(truth));
  const [across, down] = shares.map((share) => degrees(drawnDegrees(SAMPLE_DEGREES, share, 1)));
  const drawn = `What lies ${SAMPLE_DEGREES}° to the right is drawn at ${across}, and ${SAMPLE_DEGREES}° down at ${down}`;
  if (!seen) {
    if (isOff(shares, TOLERANCE)) return { message: `${drawn}.`, ...remedy };
    return centreMismatch(family, truth, remedy);
  }

  const { glass, eye } = seen;
  const distance = pointOn(glass, ...truth.pos0)[2] - eye.position[2];
  const eyes = `These bones need an eye ${metres(impliedDistance(glass, family))} from the glass`;
  const isEyeKnown = eye.basis !== 'screens';
  if (isEyeKnown && isOff(shares, EYE_TOLERANCE))
    return { message: `${drawn}.`, ...after(`${eyes}, and it is ${metres(distance)} away.`, remedy) };
  if (isOff([shares[1] / shares[0]], TOLERANCE)) {
    const [right, down] = spanOfBones(truth);
    const shaped: Vec2 = [right * shares[0], down * shares[0]];
    return {
      message: `The span down is ${number(ratioOf(spanOfBones(family)))} times the span across, and the shape of the glass needs ${number(down / right)}.`,
      ...(isEyeKnown ? remedy : after(`${eyes}. If so:`, remedyOf(family.pos0, shaped))),
    };
  }
  return isCentreKnown ? centreMismatch(family, truth, remedy) : undefined;
}

function centreMismatch(family: BoneFamily, truth: Projection, remedy: Remedy): Mismatch | undefined {
  const span = spanOfBones(truth);
  const offset = Math.hypot(...span.map((part, axis) => (family.pos0[axis]! - truth.pos0[axis]!) / part));
  if (offset <= CENTRE_TOLERANCE) return undefined;
  return {
    message: `What lies straight ahead is drawn ${degrees(drawnDegrees(10, offset, 1))} away from it.`,
    ...remedy,
    // A label may have a bone of its own, beside its symbol's.
    isDoubtful: true,
  };
}

/** The game shrinks a horizon bone by √2. */
function ladderMismatch(family: BoneFamily, { vectors, truth, seen }: Aiming): Mismatch | undefined {
  const isTruthSure = truth !== undefined && seen?.eye.basis !== 'screens';
  const reference = isTruthSure ? truth : vectors[0];
  if (!reference) return undefined;
  const [right, down] = spanOfBones(reference);
  const wanted: Vec2 = [Math.SQRT2 * right, Math.SQRT2 * down];
  // Pitch moves a ladder up and down, so that is the span that shows.
  const [, share] = sharesOf(family, wanted);
  if (share < LEAST_MEANT_SHARE || !isOff([share], seen && isTruthSure ? EYE_TOLERANCE : TOLERANCE))
    return undefined;
  const against = isTruthSure ? 'the world' : 'the vector bones';
  return {
    message: `For 10° of pitch this ladder moves ${degrees(10 * share)} against ${against}.`,
    help: `A horizon bone needs √2 times the span of a vector bone. Write pos10[] = ${listed(sum(family.pos0, wanted))}, and scale the offsets on it to suit.`,
    rightValues: { pos10: rounded(sum(family.pos0, wanted)) },
    isDoubtful: !isOff([share], SURE_LADDER_ERROR),
  };
}

function sharesOf(family: Projection, wanted: Vec2): Vec2 {
  const [right, down] = spanOfBones(family);
  return [right / wanted[0], down / wanted[1]];
}

const isOff = (shares: readonly number[], tolerance: number): boolean =>
  shares.some((share) => Math.abs(share - 1) > tolerance);

const remedyOf = (pos0: Vec2, span: Vec2): Remedy => ({
  help: `Write pos0[] = ${listed(pos0)} and pos10[] = ${listed(sum(pos0, span))}.`,
  rightValues: { pos0: rounded(pos0), pos10: rounded(sum(pos0, span)) },
});

const after = (reason: string, remedy: Remedy): Remedy => ({ ...remedy, help: `${reason} ${remedy.help}` });

const sum = (a: Vec2, b: Vec2): Vec2 => [a[0] + b[0], a[1] + b[1]];
const ratioOf = ([right, down]: Vec2): number => down / right;
const number = (value: number, decimals = 2): number => Number(value.toFixed(decimals));
const rounded = (parts: Vec2): number[] => parts.map((part) => number(part, 3));
const listed = (parts: Vec2): string => `{${rounded(parts).join(', ')}}`;
const degrees = (value: number): string => `${number(value, 1)}°`;
const metres = (value: number): string => `${number(value)} m`;
