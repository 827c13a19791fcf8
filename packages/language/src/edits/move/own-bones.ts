import { locate } from '@boresight/base';
import type { ConfigClass } from '@boresight/config';
import type { MfdDisplay } from '@boresight/engine';
import {
  type Bone,
  bonesUsedBy,
  type Element,
  type Point,
  pointsOf,
  type Vec2,
  walkElements,
} from '@boresight/parser';
import type { Subject } from '../action.ts';
import { isText, keyOf } from '../macros/expansion.ts';
import { heirsOf } from '../text/heirs.ts';
import { positionOf } from './chains.ts';
import { difference, type Motion, type Part, pairCoordinates, sum } from './part.ts';

/** A bone that only the moved element hangs on. It goes along, or a needle would leave its pivot behind. */
export interface OwnBone {
  readonly key: string;
  readonly part: Part;
  /** How far it takes the points that hang on it. */
  shift(motion: Motion): Vec2;
}

/** Bones that follow the world have no place of their own to move. */
const PLACES: Partial<Record<Bone['type'], readonly string[]>> = {
  fixed: ['pos'],
  linear: ['minPos', 'maxPos'],
  rotational: ['center'],
};
const ONLY_SHIFTS = /^(?:fixed|linear|vector|ils)$/;

/** No point hangs on two of them. A lone leaf takes only a pivot with it, and leaves an anchor for others to use. */
export function ownBonesOf(element: Element, subject: Subject<MfdDisplay>): OwnBone[] {
  const { bones, draw } = subject.display.scene;
  const inside = walkElements(element);
  const moving = new Set(inside);
  const usedOutside = new Set(
    walkElements(draw)
      .filter((one) => !moving.has(one))
      .flatMap(bonesUsedBy),
  );
  const symbols = inside.flatMap((one) => ('symbols' in one ? Object.values(one.symbols) : []));
  for (const key of symbols.flatMap(walkElements).flatMap(bonesUsedBy)) usedOutside.add(key);

  const allPoints = inside.flatMap(pointsOf);
  const taken = new Set<Point>();
  return [...new Set(inside.flatMap(bonesUsedBy))].flatMap((key) => {
    const bone = bones[key];
    if (!bone || usedOutside.has(key) || (element.type !== 'group' && bone.type !== 'rotational')) return [];
    const points = allPoints.filter((point) =>
      point.some((step) => step.bone === key || step.offsetBone === key),
    );
    const isCarried = points.every((point) => !taken.has(point) && addsPlaceOnce(key, point, subject));
    const own = isCarried ? ownBone(key, bone, points[0]!, subject) : undefined;
    if (own) for (const point of points) taken.add(point);
    return own ?? [];
  });
}

/** Whether moving the bone moves the point just as far. */
function addsPlaceOnce(key: string, point: Point, { display }: Subject<MfdDisplay>): boolean {
  const at = point.findIndex(({ bone }) => bone === key);
  const onlyAdds = ({ bone, offset }: Point[number]): boolean =>
    bone !== key && (offset !== undefined || ONLY_SHIFTS.test(display.scene.bones[bone ?? '']?.type ?? ''));
  return (
    point[at]?.weight === 1 &&
    point.every(({ offsetBone }) => offsetBone !== key) &&
    point.slice(at + 1).every(onlyAdds)
  );
}

function ownBone(key: string, bone: Bone, point: Point, subject: Subject<MfdDisplay>): OwnBone | undefined {
  const owner = subject.display.classAt(bone.path)!;
  const places = PLACES[bone.type];
  const place = positionOf([{ bone: key, offset: [0, 0], offsetBone: undefined, weight: 1 }], subject);
  if (!place || !places?.every((name) => owner.value(name)) || !isText(owner)) return undefined;
  if (heirsOf(owner).length > 0 || isUsedByOtherDisplay(owner, subject)) return undefined;

  const at = point.findIndex((step) => step.bone === key);
  const turnsAllBefore = bone.type === 'rotational' && !point[at]!.offset;
  const origin = (!turnsAllBefore && positionOf(point.slice(0, at), subject)) || ([0, 0] as const);
  const shiftAt = ({ moved }: Motion, own: Vec2): Vec2 =>
    difference(moved(sum(origin, own)), sum(origin, own));
  const coordinates = places.flatMap((name) =>
    pairCoordinates(owner, name, (motion, own) => sum(own, shiftAt(motion, own))),
  );
  return { key, part: { owner, coordinates }, shift: (motion) => shiftAt(motion, place) };
}

/** Whether a display with another `Draw` includes or inherits the same bone. */
function isUsedByOtherDisplay(
  bone: ConfigClass,
  { display, otherDisplays = [] }: Subject<MfdDisplay>,
): boolean {
  const placeOf = (configClass: ConfigClass | undefined): string =>
    configClass ? keyOf(locate(configClass)) : '';
  const [ownBone, ownDraw] = [placeOf(bone), placeOf(display.configClass.child('Draw'))];
  return otherDisplays.some(
    ({ configClass }) =>
      placeOf(configClass.child('Bones')?.child(bone.name)) === ownBone &&
      placeOf(configClass.child('Draw')) !== ownDraw,
  );
}
