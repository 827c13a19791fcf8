import { applyEdits, editsByFile, locate, type TextEdit } from '@boresight/base';
import type { ConfigClass } from '@boresight/config';
import type { Way } from './action.ts';
import { CannotEdit } from './cannot-edit.ts';
import { keyOf } from './macros/expansion.ts';
import { expandCalls, type Rewrite } from './macros/rewrite.ts';
import type { SourceText } from './text/source-file.ts';

/** How one part of an action could be written. */
export interface Draft {
  /** In the element's own text. */
  readonly edits: readonly TextEdit[];
  /** What those edits cannot do, since it lies in the output of a macro. */
  readonly rewrites?: readonly Rewrite[];
  /** In place of both: edits to the macros or parents that are named. */
  readonly atSource?: { readonly edits: readonly TextEdit[]; readonly names: readonly string[] } | undefined;
}

/** `owners` are the classes that the drafts change. */
export function waysOf(
  drafts: readonly Draft[],
  owners: readonly ConfigClass[],
  sourceText: SourceText,
): Way[] {
  const edits = drafts.flatMap((draft) => draft.edits);
  const rewrites = drafts.flatMap((draft) => draft.rewrites ?? []);
  const ways: Way[] = [];
  if (rewrites.length === 0) ways.push({ kind: 'here', names: [], edits });

  const isSourceWhole = drafts.every((draft) => draft.atSource || !draft.rewrites?.length);
  if (isSourceWhole && drafts.some((draft) => draft.atSource)) {
    const names = drafts.flatMap((draft) => draft.atSource?.names ?? []);
    ways.push({ kind: 'source', names, edits: drafts.flatMap((draft) => (draft.atSource ?? draft).edits) });
  }

  if (rewrites.length > 0) {
    const expanded = expandCalls(rewrites, sourceText);
    const repeated = owners.find(isIncludedAgain);
    if (!repeated) ways.push({ kind: 'expand', names: expanded.names, edits: [...edits, ...expanded.edits] });
    else if (ways.length === 0)
      throw new CannotEdit(
        `${expanded.names[0]} has no argument for this, and cannot be written out, since the file of ${repeated.name} is included several times.`,
      );
  }

  const sound = ways.map(withoutRepeats).filter((way) => canBeApplied(way.edits, sourceText));
  if (sound.length === 0) throw new CannotEdit('They share their text, and cannot be changed apart.');
  return sound;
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
