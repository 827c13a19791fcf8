import type { Location } from '@boresight/base';
import { findClassSpec, findProperty } from '@boresight/parser';
import type { Project } from '@boresight/project';
import { cursorAt } from '../cursor/cursor.ts';
import { kindOf, rowOf } from '../cursor/kinds.ts';
import type { Spot } from '../cursor/spot.ts';
import { writtenAt } from '../cursor/words.ts';
import { insertClasses } from '../edits/text/insert.ts';
import { wrapInGroup } from '../edits/text/wrap.ts';
import type { Fixer } from './fixes.ts';

const GROUP = findClassSpec('element', 'group')!;

/** Nothing for what a macro's body wrote, where an edit would change every call. */
const spotAt = (project: Project, location: Location): Spot | undefined =>
  location.macros.length === 0 ? cursorAt(project, location).spots()[0] : undefined;

/** Lifts all that the leaf ignores at once, so that it gets one group. */
export const wrapping: Fixer = (project, location) => {
  const leaf = spotAt(project, location)?.holder;
  if (!leaf) return undefined;
  const lifted = leaf.ownProperties().filter(({ name }) => findProperty(GROUP, name) && !rowOf(leaf, name));
  const names = lifted.map(({ name }) => name);
  return {
    title: `Wrap this ${kindOf(leaf)?.name} in a group, and move ${names.join(', ')} there`,
    edits: [wrapInGroup(leaf, { lifted }, (file) => project.workspace.sourceText(file))],
    // A clip on a leaf is mostly copied from the game's displays, and never meant to cut anything.
    isSafe: !names.some((name) => /^clip/i.test(name)),
  };
};

export const restating: Fixer = (project, location) => {
  const part = spotAt(project, location)?.part;
  const group = part?.is === 'class-name' ? part.named : undefined;
  const lost = group?.parent?.ownClasses().filter(({ isDefined }) => isDefined) ?? [];
  if (!group || lost.length === 0) return undefined;
  const classes = lost.map(({ name }) => ({ name, parentName: name }));
  return {
    title: `Restate the classes of ${group.parentName}`,
    edits: [insertClasses(group, classes, (file) => project.workspace.sourceText(file))],
    // Which of them should show is the author's to say.
    isSafe: false,
  };
};

export const addingSemicolon: Fixer = ({ workspace }, location) => {
  const { file, offset, length } = writtenAt(location);
  const end = offset + length;
  const rest = workspace.sourceText(file)?.slice(end) ?? '';
  const isComma = rest.startsWith(',');
  return {
    title: isComma ? 'Change the comma to a semicolon' : 'Add the semicolon',
    edits: [{ file, offset: end, length: Number(isComma), text: ';' }],
    // Where a macro is involved, it may belong in the body, in the argument or after the call.
    isSafe: location.macros.length === 0 && !/^\s*[,)]/.test(rest),
  };
};
