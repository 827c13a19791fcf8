import { applyEdits, type TextEdit } from '@boresight/base';
import type { ConfigClass } from '@boresight/config';
import { MfdDisplay } from '@boresight/engine';
import { bonesUsedBy, walkElements } from '@boresight/parser';
import type { Order, Plan, Subject } from './action.ts';
import { CannotEdit } from './cannot-edit.ts';
import { orRewritten, waysOf } from './draft.ts';
import { Tokens } from './macros/expansion.ts';
import { ownBoneUses } from './own-bone-uses.ts';
import { asMfd, classOf, elementAt, outerPath } from './subject.ts';
import { heirsOf, isWithin, requireNoHeirs } from './text/heirs.ts';
import { freeName } from './text/insert.ts';
import {
  indentAt,
  insertAt,
  replace,
  type Stretch,
  startsLine,
  stretchAt,
  textOf,
} from './text/source-file.ts';
import { definitionOf, removeStretch, stretchOf, wholeLines, withComments } from './text/statements.ts';
import { styleAt } from './text/style.ts';
import { groupText } from './text/wrap.ts';

// Deleting, copying, grouping, renaming and reordering classes. Each takes its comments with it.

/** Text means something else on the other side of one of these. */
const DIRECTIVE = /^[ \t]*#\s*(?:define|undef|if|else|endif)/m;

const planOf = (edits: TextEdit[], selection: string[], { sourceText }: Subject): Plan => ({
  ways: waysOf([{ edits }], [], sourceText),
  selection,
});

/** The class at a path, if it is one of the list that it is written in. */
function memberAt(subject: Subject, path: string): ConfigClass {
  const member = classOf(subject, path);
  if (subject.display instanceof MfdDisplay) {
    if (!path.includes('/')) throw new CannotEdit(`The display needs its one class ${member.name}.`);
  } else if (!/^(?:controls|controlsBackground|objects)$/i.test(member.outer?.name ?? ''))
    throw new CannotEdit(`${member.name} is listed by name, so change that in the code.`);
  return member;
}

const textStretchOf = (member: ConfigClass, { sourceText }: Subject): Stretch =>
  withComments(stretchOf(member, member.outer!, sourceText));

function requireUnused(subject: Subject, path: string): void {
  const { display } = subject;
  if (!(display instanceof MfdDisplay)) return;
  const [key] = Object.entries(display.scene.bones).find(([, bone]) => bone.path === path) ?? [];
  const user = key && walkElements(display.scene.draw).find((element) => bonesUsedBy(element).includes(key));
  if (user) throw new CannotEdit(`${classOf(subject, user.path).name} hangs on that bone.`);
}

export function deleteAll(subject: Subject, paths: readonly string[]): Plan {
  const members = paths.map((path) => memberAt(subject, path));
  requireNoHeirs(members);
  for (const path of paths) requireUnused(subject, path);
  const drafts = members.map((member) =>
    orRewritten(
      () => removeStretch(textStretchOf(member, subject)),
      member,
      () => '',
    ),
  );
  return { ways: waysOf(drafts, members, subject.sourceText), selection: [] };
}

/** Text to follow a stretch: on lines of its own, if the stretch has its own. */
function insertAfter(stretch: Stretch, text: string): TextEdit {
  const lines = wholeLines(stretch);
  if (!lines) return insertAt(stretch, stretch.end, ` ${text}`);
  const { lineEnd } = styleAt(stretch);
  const line = indentAt(stretch.text, stretch.start) + text;
  return insertAt(stretch, lines.end, textOf(lines).endsWith('\n') ? line + lineEnd : lineEnd + line);
}

/** A class's text under another name, with other changes made to it. Nothing if a macro makes up its name. */
function renamedCopy(
  member: ConfigClass,
  stretch: Stretch,
  name: string,
  changes: readonly TextEdit[] = [],
): TextEdit | undefined {
  const place = new Tokens().ownPlaceOf(definitionOf(member));
  if (!place) return undefined;
  const edits = [{ ...place, text: name }, ...changes].map((edit) => ({
    ...edit,
    offset: edit.offset - stretch.start,
  }));
  return insertAfter(stretch, applyEdits(textOf(stretch), edits));
}

/**
 * Each copy lies just in front of its original, with its own copies of the bones that only that used.
 * One whose name a macro makes up goes into a group instead.
 */
export function duplicateAll(subject: Subject, paths: readonly string[]): Plan {
  const taken = new Map<ConfigClass | undefined, string[]>();
  function nameFor({ outer, name }: ConfigClass): string {
    const others = taken.get(outer) ?? [];
    const free = freeName(outer, name, others);
    taken.set(outer, [...others, free]);
    return free;
  }
  const ownText = (member: ConfigClass): Stretch => stretchOf(member, member.outer!, subject.sourceText);
  const selection: string[] = [];
  const edits = paths.flatMap((path): TextEdit[] => {
    const member = memberAt(subject, path);
    const [stretch, name] = [ownText(member), nameFor(member)];
    selection.push(siblingPath(path, name));
    const bones = ownBoneUses(subject, path, stretch).map((uses) => ({ ...uses, name: nameFor(uses.bone) }));
    const rehanging = bones.flatMap(({ places, name: text }) => places.map((place) => ({ ...place, text })));
    const copy = renamedCopy(member, stretch, name, rehanging);
    if (copy) return [copy, ...bones.map(({ bone, name }) => renamedCopy(bone, ownText(bone), name)!)];
    if (!elementAt(subject, path)) throw new CannotEdit(`A macro makes up the name of ${member.name}.`);
    return [insertAfter(stretch, groupText(stretch, name, undefined, [textOf(stretch)]))];
  });
  return planOf(edits, selection, subject);
}

const siblingPath = (path: string, name: string): string =>
  path.includes('/') ? `${outerPath(path)}/${name}` : name;

function requireFreeWay(stretches: readonly Stretch[]): void {
  const [{ file, text }] = stretches as [Stretch];
  if (stretches.some((one) => one.file !== file))
    throw new CannotEdit('They are written in different files.');
  const offsets = stretches.flatMap(({ start, end }) => [start, end]);
  if (DIRECTIVE.test(text.slice(Math.min(...offsets), Math.max(...offsets))))
    throw new CannotEdit('A #define or an #if stands in the way, so move it in the code.');
}

/** The group takes the place of the one that is furthest in front. */
export function groupAll(subject: Subject, paths: readonly string[]): Plan {
  asMfd(subject, 'groups controls in its code');
  const outer = elementAt(subject, outerPath(paths[0]!));
  const members = paths.map((path) => memberAt(subject, path));
  if (outer?.type !== 'group' || paths.some((path) => outerPath(path) !== outer.path))
    throw new CannotEdit('Only elements of one group can be grouped.');
  requireNoHeirs(members);

  const stretches = members.map((member) => textStretchOf(member, subject)).sort((a, b) => a.start - b.start);
  if (stretches.length > 1) requireFreeWay(stretches);
  const last = stretches.at(-1)!;
  if (!startsLine(last.text, last.start) && stretches.some((one) => textOf(one).includes('//')))
    throw new CannotEdit('They share their lines with others, so group them in the code.');
  const name = freeName(members[0]!.outer, 'Group');
  const group = replace(last, groupText(last, name, undefined, stretches.map(textOf)));
  return planOf([...stretches.slice(0, -1).map(removeStretch), group], [`${outer.path}/${name}`], subject);
}

export function rename(subject: Subject, path: string, name: string): Plan {
  const member = memberAt(subject, path);
  if (!/^[a-z_]\w*$/i.test(name))
    throw new CannotEdit('A name has only letters, digits and _, and starts with no digit.');
  if (name.toLowerCase() !== member.name.toLowerCase() && freeName(member.outer, name) !== name)
    throw new CannotEdit(`${member.outer!.name} already has a ${name}.`);
  requireNoHeirs([member]);
  requireUnused(subject, path);
  const place = new Tokens().ownPlaceOf(definitionOf(member));
  if (!place) throw new CannotEdit(`A macro makes up the name of ${member.name}.`);
  return planOf([replace(stretchAt(place, subject.sourceText), name)], [siblingPath(path, name)], subject);
}

export function reorder(subject: Subject, path: string, to: Order): Plan {
  const member = memberAt(subject, path);
  const siblings = member.outer!.ownClasses().filter(({ isDefined }) => isDefined);
  const at = siblings.indexOf(member);
  const isForward = to === 'forward' || to === 'front';
  const onThatSide = isForward ? siblings.slice(at + 1) : siblings.slice(0, at).reverse();
  const passed = to === 'front' || to === 'back' ? onThatSide : onThatSide.slice(0, 1);
  if (passed.length === 0)
    throw new CannotEdit(`${member.name} is already at the ${isForward ? 'front' : 'back'}.`);
  for (const other of passed) {
    const [parent, holder] = isForward ? [member, other] : [other, member];
    const heir = heirsOf(parent).find((one) => isWithin(one, holder));
    if (heir) throw new CannotEdit(`${heir.name} inherits from ${parent.name}, and must come after it.`);
  }

  const [own, far] = [textStretchOf(member, subject), textStretchOf(passed.at(-1)!, subject)];
  requireFreeWay([own, far]);
  const [lines, { lineEnd }] = [wholeLines(far), styleAt(far)];
  const text = textOf(own) + (!lines && textOf(own).includes('//') ? lineEnd : '');
  const before = lines
    ? insertAt(far, lines.start, indentAt(far.text, far.start) + text + lineEnd)
    : insertAt(far, far.start, `${text} `);
  return planOf([removeStretch(own), isForward ? insertAfter(far, text) : before], [path], subject);
}
