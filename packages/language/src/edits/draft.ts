import { applyEdits, editsByFile, locate, type TextEdit } from '@boresight/base';
import type { ConfigClass } from '@boresight/config';
import type { Way } from './action.ts';
import { CannotEdit, PartOfCall } from './cannot-edit.ts';
import { codeOf, expansionOf, keyOf } from './macros/expansion.ts';
import { expandCalls, type Rewrite } from './macros/rewrite.ts';
import { matchAt, type SourceText } from './text/source-file.ts';
import { definitionOf } from './text/statements.ts';

export interface SharedEdits {
  readonly edits: readonly TextEdit[];
  /** Of the macros or parents that they change. */
  readonly names: readonly string[];
}

/** How one part of an action could be written. */
export interface Draft {
  /** In the element's own text. */
  readonly edits: readonly TextEdit[];
  /** What those edits cannot do, since it lies in the output of a macro. */
  readonly rewrites?: readonly Rewrite[];
  /** In place of both: edits to the definitions of the macros that it calls. */
  readonly inMacro?: SharedEdits | undefined;
  /** In place of both: edits to the constants or parents that its values come from. */
  readonly atSource?: SharedEdits | undefined;
}

/** The edit, or else the rewrite where the class is only part of what one macro call writes. */
export function orRewritten(
  edit: () => TextEdit,
  member: ConfigClass,
  rewrite: (code: string) => string,
): Draft {
  try {
    return { edits: [edit()] };
  } catch (error) {
    if (!(error instanceof PartOfCall)) throw error;
    const { source, keywordStart, bodyEnd } = definitionOf(member);
    const closed = { source, start: keywordStart!, end: bodyEnd! };
    const { text, start } = expansionOf(closed);
    const span = { ...closed, end: closed.end + matchAt(/\s*;/y, text, closed.end - start).length };
    return { edits: [], rewrites: [{ span, text: rewrite(codeOf(span)) }] };
  }
}

/** `owners` are the classes that the drafts change. */
export function waysOf(
  drafts: readonly Draft[],
  owners: readonly ConfigClass[],
  sourceText: SourceText,
): Way[] {
  const edits = drafts.flatMap((draft) => draft.edits);
  const rewrites = drafts.flatMap((draft) => draft.rewrites ?? []);
  const here: Way | undefined = rewrites.length === 0 ? { kind: 'here', names: [], edits } : undefined;
  const [macro, source] = [sharedWay('macro', drafts, 'inMacro'), sharedWay('source', drafts, 'atSource')];
  let expand: Way | undefined;
  try {
    expand = here ? undefined : expandingWay(edits, rewrites, owners, sourceText);
  } catch (error) {
    if (!(error instanceof CannotEdit) || !(macro ?? source)) throw error;
  }

  // A macro deeper than those that are called here tends to be one that everything uses.
  const isNear = !expand || macro?.names.every((name) => expand.names.includes(name));
  const isMacroOffered = isNear && macro?.names.join() !== source?.names.join();
  const ways = [here, isMacroOffered ? macro : undefined, source, expand].filter((way) => way !== undefined);
  const sound = ways.map(withoutRepeats).filter((way) => canBeApplied(way.edits, sourceText));
  if (sound.length === 0) throw new CannotEdit('They share their text, and cannot be changed apart.');
  return sound;
}

function expandingWay(
  edits: readonly TextEdit[],
  rewrites: readonly Rewrite[],
  owners: readonly ConfigClass[],
  sourceText: SourceText,
): Way {
  const { names, edits: expansions } = expandCalls(rewrites, sourceText);
  const repeated = owners.find(isIncludedAgain);
  if (repeated)
    throw new CannotEdit(
      `${names[0]} has no argument for this, and cannot be written out, since the file of ${repeated.name} is included several times.`,
    );
  return { kind: 'expand', names, edits: [...edits, ...expansions] };
}

function sharedWay(
  kind: Way['kind'],
  drafts: readonly Draft[],
  key: 'inMacro' | 'atSource',
): Way | undefined {
  if (!drafts.some((draft) => draft[key]) || drafts.some((draft) => !draft[key] && draft.rewrites?.length))
    return undefined;
  const names = drafts.flatMap((draft) => draft[key]?.names ?? []);
  return withoutRepeats({ kind, names, edits: drafts.flatMap((draft) => (draft[key] ?? draft).edits) });
}

/** A file that is included twice yields two elements, which ask for the same edit. */
const withoutRepeats = ({ kind, names, edits }: Way): Way => ({
  kind,
  names: [...new Set(names)],
  edits: [
    ...new Map(
      edits.map((edit) => [`${edit.file}:${edit.offset}:${edit.length}:${edit.text}`, edit]),
    ).values(),
  ],
});

function canBeApplied(edits: readonly TextEdit[], sourceText: SourceText): boolean {
  try {
    for (const [file, ofFile] of editsByFile(edits)) applyEdits(sourceText(file) ?? '', ofFile);
    return true;
  } catch (error) {
    if (error instanceof RangeError) return false;
    throw error;
  }
}

/** Writing a call out would give every inclusion of its file the numbers of this one. */
function isIncludedAgain(configClass: ConfigClass): boolean {
  const { outer, source } = configClass;
  if (!outer?.outer) return false;
  const others = outer.ownClasses().filter((other) => other.source !== source);
  const key = others.length > 0 ? keyOf(locate(configClass)) : '';
  return others.some((other) => keyOf(locate(other)) === key) || isIncludedAgain(outer);
}
