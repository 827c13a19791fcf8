import type { SizedShot } from '@boresight/project';
import { sourceOfElement } from '../cases/source-lines.ts';
import type { Change } from '../report/report.ts';
import { type ElementDigest, type FrameDigest, rounded, type Style } from './frame-digest.ts';

type Difference = Pick<Change, 'kind' | 'detail'>;

const idOf = ({ display, path }: ElementDigest): string => `${display} ${path}`;
const contentOf = ({ path: _, ...content }: ElementDigest): string =>
  JSON.stringify(content, [...Object.keys(content), ...Object.keys(content.style)].sort());
const quoted = (texts: readonly string[]): string => texts.map((text) => `"${text}"`).join(' ') || 'nothing';

/** How the elements differ. `sized` is the one that drew `after`. */
export function describeChanges(before: FrameDigest, after: FrameDigest, sized: SizedShot): Change[] {
  const earlier = new Map(before.elements.map((element) => [idOf(element), element]));
  const later = new Set(after.elements.map(idOf));
  const gone = before.elements.filter((element) => !later.has(idOf(element)));
  const added = after.elements.filter((element) => !earlier.has(idOf(element)));
  const changeOf = ({ display, path }: ElementDigest, difference: Difference): Change => ({
    element: path,
    ...difference,
    source:
      sized.shot.displays[display] && sourceOfElement(sized.project, sized.shot.displays[display], path),
  });

  const changes = [
    ...after.elements.flatMap((element) => {
      const old = earlier.get(idOf(element));
      return old ? differences(old, element).map((difference) => changeOf(element, difference)) : [];
    }),
    ...withoutRenamed(gone, added).map((element) =>
      changeOf(element, { kind: 'gone', detail: whyHidden(sized, element) }),
    ),
    ...withoutRenamed(added, gone).map((element) => changeOf(element, { kind: 'added', detail: '' })),
  ];
  if (changes.length > 0) return changes;

  const oldOrder = before.elements.map(idOf).filter((id) => later.has(id));
  const kept = after.elements.filter((element) => earlier.has(idOf(element)));
  const early = kept.findIndex((element, at) => idOf(element) !== oldOrder[at]);
  if (early === -1) return [];
  const detail = `now under ${earlier.get(oldOrder[early]!)!.path}`;
  return [changeOf(kept[early]!, { kind: 'reordered', detail })];
}

/** Such as `size 512x512 to 512x400`. */
export function describeStyles(before: Style, after: Style): string[] {
  return [...new Set([...Object.keys(before), ...Object.keys(after)])]
    .filter((name) => before[name] !== after[name])
    .map((name) => `${name} ${before[name] ?? 'unset'} to ${after[name] ?? 'unset'}`);
}

/** An element that has only changed its name draws what it did. Each of the `others` excuses one. */
function withoutRenamed(
  elements: readonly ElementDigest[],
  others: readonly ElementDigest[],
): ElementDigest[] {
  const unmatched = others.map(contentOf);
  return elements.filter((element) => {
    const at = unmatched.indexOf(contentOf(element));
    if (at !== -1) unmatched.splice(at, 1);
    return at === -1;
  });
}

function differences(before: ElementDigest, after: ElementDigest): Difference[] {
  const { color: oldColor, content: oldContent, ...oldStyle } = before.style;
  const { color, content, ...style } = after.style;
  const restyled = describeStyles(oldStyle, style);
  if (restyled.length === 0 && content !== oldContent) {
    restyled.push(`the files of ${style.texture ?? style.font} have changed`);
  }
  const [oldText, text] = [quoted(before.texts), quoted(after.texts)];
  const found: (Difference | false)[] = [
    movement(before, after),
    color !== oldColor && { kind: 'recoloured', detail: `${oldColor} to ${color}` },
    text !== oldText && { kind: 'other text', detail: `${oldText} to ${text}` },
    restyled.length > 0 && { kind: 'restyled', detail: restyled.join(', ') },
  ];
  return found.filter((difference) => difference !== false);
}

function movement(before: ElementDigest, after: ElementDigest): Difference | false {
  const { pointCount } = after;
  if (pointCount !== before.pointCount) {
    return { kind: 'reshaped', detail: `${before.pointCount} points to ${pointCount}` };
  }
  const isRigid = after.shape === before.shape;
  const shift = [after.x - before.x, after.y - before.y].map((mean) =>
    isRigid ? rounded(mean, 5) : rounded(mean * pointCount, 4),
  );
  if (shift.every((part) => part === 0)) return !isRigid && { kind: 'reshaped', detail: '' };
  // A digest has only the mean of the points. Where one of them has moved, the sum is its very move.
  const move = `{${shift.join(', ')}}`;
  return {
    kind: 'moved',
    detail: isRigid ? `by ${move}` : `in part: the moves of its ${pointCount} points add up to ${move}`,
  };
}

/** Why an element that the config still has is not drawn. */
function whyHidden({ shot, timeSeconds }: SizedShot, { display, path }: ElementDigest): string {
  const cause = shot.displays[display]?.inspect(path, shot.situationAt(timeSeconds))?.hiddenBy;
  if (!cause) return '';
  return cause.element === path ? cause.reason : `${cause.element}: ${cause.reason}`;
}
