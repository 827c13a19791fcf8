import type { ConfigClass, Value } from '@boresight/config';
import type { Element, Point, Scale, Vec2 } from '@boresight/parser';

/** A value that takes part in placing an element, and what to add to it for each unit right and down. */
export interface Handle {
  readonly value: Value;
  readonly perUnit: Vec2;
}

/** The ways to move one point, best first. Any one of them will do. */
export type Choices = readonly (readonly Handle[])[];

export type LocatePoint = (point: Point) => { readonly x: number; readonly y: number } | undefined;

/** Says, as the end of a sentence about an element, why it stays where it is. */
export class Immovable extends Error {}

const ALONG_X: Vec2 = [1, 0];
const ALONG_Y: Vec2 = [0, 1];
/** Small enough not to reach a limit bone's edge, and large enough to stand clear of rounding. */
const PROBE = 1e-6;
/** Below this ratio of its weaker effect to its stronger, an offset moves its point along one line only. */
const FLATTEST = 1e-3;

/** For every point of an element that is no group. */
export function choicesFor(element: Element, configClass: ConfigClass, locatePoint: LocatePoint): Choices[] {
  const own = (name: string): Value => ownValue(configClass, name);
  const ofPoint = (point: Point, value: Value | undefined): Choices[] =>
    point.length === 0 ? [] : [pointChoices(point, itemsOf(value), locatePoint)];

  switch (element.type) {
    case 'line':
      return element.points.flatMap((point, at) => ofPoint(point, itemsOf(own('points'))[at]));
    case 'polygon': {
      const faces = itemsOf(own('points')).filter((face) => itemsOf(face).length > 0);
      if (faces.length !== element.faces.length) throw new Immovable('has a face with a fault');
      const corners = faces.flatMap(itemsOf);
      return element.faces.flat().flatMap((point, at) => ofPoint(point, corners[at]));
    }
    case 'text':
      return (['pos', 'right', 'down'] as const).flatMap((name) => ofPoint(element[name], own(name)));
    case 'sensor':
      return (['pos', 'down'] as const).flatMap((name) => ofPoint(element[name], own(name)));
    case 'pylonicon':
      return ofPoint(element.pos, own('pos'));
    case 'scale':
      return [[scaleHandles(element, configClass)]];
    default:
      throw new Immovable('is placed by its contacts');
  }
}

const itemsOf = (value: Value | undefined): readonly Value[] => (value?.kind === 'array' ? value.items : []);

/** Rewriting an inherited value would move the parent, and its other heirs, too. */
function ownValue(configClass: ConfigClass, name: string): Value {
  const value = configClass.value(name);
  if (!value) throw new Immovable(`has no ${name}`);
  const isOwn = configClass
    .ownProperties()
    .some((one) => one.name.toLowerCase() === name.toLowerCase() && !one.appends);
  if (!isOwn) throw new Immovable(`inherits ${name} from ${configClass.parentName}`);
  return value;
}

/** Each offset in the chain that can steer the point, the last first: earlier ones tend to be a shared origin. */
function pointChoices(point: Point, items: readonly Value[], locatePoint: LocatePoint): Choices {
  const offsets = items.filter((item) => item.kind === 'array');
  const stepIndexes = point.flatMap((step, at) => (step.offset ? [at] : []));
  if (stepIndexes.length === 0)
    throw new Immovable('has a point that is only a bone, with no offset to change');

  const choices = stepIndexes.flatMap((stepIndex, nth) => {
    const rates = steeringRates(point, stepIndex, locatePoint);
    const pair = itemsOf(offsets[nth]).slice(-2);
    return rates ? [pair.map((value, axis) => ({ value, perUnit: rates[axis]! }))] : [];
  });
  if (choices.length === 0) throw new Immovable('has a point that a bone hides or holds in place just now');
  return choices.reverse();
}

/**
 * What to add to a step's x, and to its y, for each unit that the point is to move. Bones turn, mirror and
 * stretch offsets, so the effect of each is measured in the present state and inverted.
 */
function steeringRates(point: Point, stepIndex: number, locatePoint: LocatePoint): [Vec2, Vec2] | undefined {
  const step = point[stepIndex]!;
  const [x, y] = step.offset!;
  const probe = (offset: Vec2): ReturnType<LocatePoint> =>
    locatePoint(point.with(stepIndex, { ...step, offset }));
  const [origin, right, down] = [probe([x, y]), probe([x + PROBE, y]), probe([x, y + PROBE])];
  if (!origin || !right || !down) return undefined;

  const [a, c] = [(right.x - origin.x) / PROBE, (right.y - origin.y) / PROBE];
  const [b, d] = [(down.x - origin.x) / PROBE, (down.y - origin.y) / PROBE];
  const determinant = a * d - b * c;
  if (Math.abs(determinant) <= FLATTEST * (a * a + b * b + c * c + d * d)) return undefined;
  return [
    [d / determinant, -b / determinant],
    [-c / determinant, a / determinant],
  ];
}

function scaleHandles({ isHorizontal }: Scale, configClass: ConfigClass): Handle[] {
  const [along, across] = isHorizontal ? [ALONG_X, ALONG_Y] : [ALONG_Y, ALONG_X];
  const present = (names: readonly string[]): Value[] =>
    names.filter((name) => configClass.value(name)).map((name) => ownValue(configClass, name));
  return [
    ...['top', 'center', 'bottom'].map((name) => ({ value: ownValue(configClass, name), perUnit: along })),
    ...present(['lineXleft', 'lineYright', 'lineXleftMajor', 'lineYrightMajor']).map((value) => ({
      value,
      perUnit: across,
    })),
    ...present(['pos', 'right', 'down']).flatMap((pair) =>
      itemsOf(pair)
        .slice(0, 2)
        .map((value, axis) => ({ value, perUnit: axis === 0 ? ALONG_X : ALONG_Y })),
    ),
  ];
}
