import { applyEdits, type Diagnostic, editsByFile, type TextEdit } from '@boresight/base';
import { checkProject } from '@boresight/lint';
import type { Project } from '@boresight/project';
import { type Fix, fixesFor } from './fixes.ts';

export interface SafeFixing {
  /** The new text of each file that has changed. */
  readonly texts: ReadonlyMap<string, string>;
  readonly made: readonly { readonly diagnostic: Diagnostic; readonly title: string }[];
}

/** A fix can overlap another, or bring the next fault to light. */
const MOST_ROUNDS = 10;

/** Makes every safe fix, in memory. `load` gives the project with these texts in place of its files. */
export function fixSafely(
  load: (texts: ReadonlyMap<string, string>) => Project,
  mayChange: (file: string) => boolean,
): SafeFixing {
  const texts = new Map<string, string>();
  const made: SafeFixing['made'][number][] = [];
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const project = load(texts);
    const edits: TextEdit[] = [];
    const fits = (fix: Fix): boolean =>
      fix.isSafe && fix.edits.every((edit) => mayChange(edit.file) && !edits.some((one) => touch(one, edit)));
    for (const diagnostic of checkProject(project)) {
      const fix = fixesFor(project, diagnostic).find(fits);
      if (!fix) continue;
      edits.push(...fix.edits);
      made.push({ diagnostic, title: fix.title });
    }
    if (edits.length === 0) break;
    for (const [file, ofFile] of editsByFile(edits))
      texts.set(file, applyEdits(project.workspace.sourceText(file)!, ofFile));
  }
  return { texts, made };
}

const touch = (a: TextEdit, b: TextEdit): boolean =>
  a.file === b.file && a.offset <= b.offset + b.length && b.offset <= a.offset + a.length;
