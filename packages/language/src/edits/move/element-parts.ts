import type { ConfigClass, Value } from '@boresight/config';
import type { MfdDisplay } from '@boresight/engine';
import {
  type Bone,
  type Element,
  type Group,
  type Point,
  type Scale,
  type Vec2,
  walkElements,
} from '@boresight/parser';
import type { Subject } from '../action.ts';
import { CannotEdit } from '../cannot-edit.ts';
import { mirrors, turns } from '../geometry/matrix.ts';
import { DIGITS, isText, type Tokens } from '../macros/expansion.ts';
import { byRate, offsetsOf, positionOf, ratesOf, shownPoint } from './chains.ts';
import { alignmentAfter, carriedLabel, type Label, movedLabel } from './label.ts';
import { type OwnBone, ownBonesOf } from './own-bones.ts';
import {
  type BarePoint,
  type Coordinate,
  difference,
  itemsOf,
  type Motion,
  type Part,
  pairCoordinates,
} from './part.ts';

/** A point of the scene graph, and the value that it was read from. */
type Written = readonly [property: string, point: Point, value: Value | undefined];

const LABEL = ['pos', 'right', 'down'] as const;
const BONE_PLACES = ['pos', 'center', 'minPos', 'maxPos', 'pos0', 'pos10', 'pos3'];

/** What places an element, all of a group, or a bone. */
export function elementParts(
  path: string,
  subject: Subject<MfdDisplay>,
  tokens: Tokens,
  takesBones: boolean,
): Part[] {
  const { display } = subject;
  const bone = Object.values(display.scene.bones).find((one) => one.path === path);
  if (bone) return [bonePart(bone, display.classAt(path)!)];

  const around = walkElements(display.scene.draw).filter((one) => `${path}/`.startsWith(`${one.path}/`));
  const element = around.pop();
  if (element?.path !== path)
    throw new CannotEdit('A magazine’s icon is moved as a whole, by its pylonIcon.');

  const isInSymbol = around.some(({ type }) => type !== 'group');
  const ownBones = takesBones && !isInSymbol ? ownBonesOf(element, subject) : [];
  const partsOf = (one: Element): Part[] => {
    const owner = display.classAt(one.path)!;
    if (one.type === 'group') return [groupPart(one, owner), ...one.children.flatMap(partsOf)];
    return [
      one.type === 'scale' ? scalePart(one, owner) : chainedPart(one, owner, ownBones, subject, tokens),
    ];
  };
  return [...partsOf(element), ...ownBones.map(({ part }) => part)].map((part) =>
    isInSymbol ? onlyShifting(part, 'lies in a contact’s symbol') : part,
  );
}

function onlyShifting(part: Part, because: string): Part {
  const refusal = ({ matrix: [a, b, c, d] }: Motion): string | undefined =>
    a === 1 && b === 0 && c === 0 && d === 1
      ? undefined
      : `${part.owner.name} ${because}, and can only be moved.`;
  return { ...part, refusal };
}

function bonePart(bone: Bone, owner: ConfigClass): Part {
  const isScale = (name: string): boolean => name === 'pos10' && bone.type === 'vector' && bone.isSpherical;
  const coordinates = BONE_PLACES.filter((name) => name in bone && !isScale(name)).flatMap((name) =>
    pairCoordinates(owner, name, ({ moved }, at) => moved(at)),
  );
  return onlyShifting({ owner, coordinates }, 'is a bone');
}

/** A clip goes with its group, unless it is the whole display or the group turns. */
function groupPart({ clip }: Group, owner: ConfigClass): Part {
  if (!clip || clip.join() === '0,0,1,1' || !owner.value('clipTL') || !owner.value('clipBR'))
    return { owner, coordinates: [] };
  const corner =
    (pick: typeof Math.min) =>
    (motion: Motion, at: Vec2): Vec2 => {
      if (turns(motion.matrix)) return at;
      const [from, to] = [motion.moved([clip[0], clip[1]]), motion.moved([clip[2], clip[3]])];
      return [pick(from[0], to[0]), pick(from[1], to[1])];
    };
  const [topLeft, bottomRight] = [corner(Math.min), corner(Math.max)];
  return {
    owner,
    coordinates: [
      ...pairCoordinates(owner, 'clipTL', topLeft),
      ...pairCoordinates(owner, 'clipBR', bottomRight),
    ],
  };
}

function scalePart(scale: Scale, owner: ConfigClass): Part {
  const [along, across] = scale.isHorizontal ? ([0, 1] as const) : ([1, 0] as const);
  const single = (property: string, change: (motion: Motion, at: number) => number): Coordinate[] => {
    const value = owner.value(property);
    const at = owner.number(property) ?? 0;
    return value ? [{ property, value, gain: 1, change: (motion) => change(motion, at) }] : [];
  };
  const onAxis = (axis: 0 | 1) => (property: string) =>
    single(property, ({ moved }, at) => moved([at, at])[axis] - at);
  const label: Label = [scale.pos, scale.right, scale.down];
  const labelAfter = (motion: Motion): Label =>
    motion.matrix[0] === motion.matrix[3] || mirrors(motion.matrix)
      ? movedLabel(label, motion)
      : carriedLabel(label, motion);
  return {
    owner,
    coordinates: [
      ...['top', 'center', 'bottom'].flatMap(onAxis(along)),
      ...['lineXleft', 'lineYright', 'lineXleftMajor', 'lineYrightMajor'].flatMap(onAxis(across)),
      ...single('stepSize', ({ matrix }, at) => at * (Math.abs(matrix[3 * along]!) - 1)),
      ...LABEL.flatMap((name, at) => pairCoordinates(owner, name, (motion) => labelAfter(motion)[at]!)),
    ],
    refusal: ({ matrix }) =>
      turns(matrix) ? `${owner.name} is a scale, which the game cannot turn.` : undefined,
    settings: (motion) => alignmentAfter(scale.align, label, motion),
  };
}

function writtenPoints(element: Exclude<Element, Group | Scale>, owner: ConfigClass): Written[] {
  const named = (name: string, point: Point): Written => [name, point, owner.value(name)];
  const items = itemsOf(owner.value('points'));
  switch (element.type) {
    case 'line':
      return element.points.map((point, at) => ['points', point, items[at]]);
    case 'polygon': {
      const faces = items.filter((face) => itemsOf(face).length > 0);
      if (faces.length !== element.faces.length)
        throw new CannotEdit(`${owner.name} has a face with a fault.`);
      const corners = faces.flatMap(itemsOf);
      return element.faces.flat().map((point, at) => ['points', point, corners[at]]);
    }
    case 'text':
      return LABEL.map((name) => named(name, element[name]));
    case 'sensor':
      return [named('pos', element.pos), named('down', element.down)];
    case 'pylonicon':
      return [named('pos', element.pos)];
    default:
      throw new CannotEdit(`${owner.name} is placed by its contacts.`);
  }
}

function chainedPart(
  element: Exclude<Element, Group | Scale>,
  owner: ConfigClass,
  ownBones: readonly OwnBone[],
  subject: Subject<MfdDisplay>,
  tokens: Tokens,
): Part {
  const written = writtenPoints(element, owner).filter(([, point, value]) => point.length > 0 && value);
  const shown = written.map(([, point]) => shownPoint(point, subject));
  const points = shown.map((point) => {
    const position = positionOf(point, subject);
    if (!position) throw new CannotEdit(`${owner.name} has a point that a bone hides just now.`);
    return position;
  });
  const label = element.type === 'text' && points.length === 3 ? (points as unknown as Label) : undefined;
  const hasOwnNumber = (value: Value): boolean =>
    isText(value) &&
    tokens.within(value).some(({ text, place }) => DIGITS.test(text) && place.macros.length === 0);

  const coordinates: Coordinate[] = [];
  const barePoints: BarePoint[] = [];
  written.forEach(([property, point, value], at) => {
    const carrier = ownBones.find(({ key }) => point.some(({ bone }) => bone === key));
    const shift = (motion: Motion): Vec2 => {
      const target = label ? movedLabel(label, motion)[at]! : motion.moved(points[at]!);
      return difference(difference(target, points[at]!), carrier?.shift(motion) ?? [0, 0]);
    };
    // The last offset first: earlier ones tend to be an origin that others share.
    const offsets = offsetsOf(point, itemsOf(value))
      .map(({ stepIndex, pair }) => ({ pair, rates: ratesOf(shown[at]!, stepIndex, subject) }))
      .filter(({ rates }) => rates)
      .reverse();
    const chosen = (offsets.length > 1 && offsets.find(({ pair }) => pair.every(hasOwnNumber))) || offsets[0];
    const whole = { property, value: value!, shift };
    if (!chosen) barePoints.push(whole);
    chosen?.pair.forEach((item, axis) => {
      const rate = chosen.rates![axis]!;
      const change = (motion: Motion): number => byRate(rate, shift(motion));
      coordinates.push({ property, value: item, gain: 1 / Math.hypot(...rate), change, point: whole });
    });
  });

  const part = { owner, coordinates, barePoints, points };
  if (element.type === 'pylonicon') return onlyShifting(part, 'takes its shape from a magazine');
  if (element.type !== 'text' || !label) return part;
  return { ...part, settings: (motion) => alignmentAfter(element.align, label, motion) };
}
