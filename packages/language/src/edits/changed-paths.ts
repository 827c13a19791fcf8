import type { Display, ElementNode, Situation } from '@boresight/display';
import { MfdDisplay } from '@boresight/engine';
import { frameToJson } from '@boresight/graphics';
import { bonesUsedBy, walkElements } from '@boresight/parser';

/**
 * The elements, bones or controls of a display that an edit changes or removes. For an MFD that is in any state,
 * and for an overlay or a dialog in the given one.
 */
export function changedPaths(before: Display, after: Display, situation: Situation): string[] {
  if (before instanceof MfdDisplay && after instanceof MfdDisplay) return changedInScene(before, after);
  const [old, now] = [drawnByPath(before, situation), drawnByPath(after, situation)];
  const pathsIn = ({ path, children }: ElementNode): string[] => [path, ...children.flatMap(pathsIn)];
  return before
    .elements()
    .flatMap(pathsIn)
    .filter((path) => old.get(path) !== now.get(path));
}

function changedInScene({ scene: old }: MfdDisplay, { scene: now }: MfdDisplay): string[] {
  const bones = Object.keys(old.bones).filter((name) => differ(old.bones[name], now.bones[name]));
  const elementsNow = new Map(walkElements(now.draw).map((element) => [element.path, element]));
  const elements = walkElements(old.draw).filter(
    (element) =>
      differ(element, elementsNow.get(element.path)) ||
      (bones.length > 0 && bonesUsedBy(element).some((name) => bones.includes(name))),
  );
  return [...bones.map((name) => old.bones[name]!), ...elements].map(({ path }) => path);
}

const ownData = (key: string, value: unknown): unknown =>
  key === 'children' || key === 'symbols' ? undefined : value;

const differ = (one: object | undefined, other: object | undefined): boolean =>
  one !== other && JSON.stringify(one, ownData) !== JSON.stringify(other, ownData);

function drawnByPath(display: Display, situation: Situation): Map<string, string> {
  const drawn = new Map<string, string>();
  for (const item of frameToJson([display.draw(situation)]).displays[0]!.items)
    drawn.set(item.element, (drawn.get(item.element) ?? '') + JSON.stringify(item));
  return drawn;
}
