import type { Diagnostic, Place, TextEdit } from '@boresight/base';
import { checkDisplays } from '@boresight/lint';
import { Project } from '@boresight/project';
import { type Swatch, swatchesIn, writeColor } from './colors.ts';
import { complete } from './completion/complete.ts';
import type { Completions } from './completion/completion.ts';
import { configsWith } from './cursor/configs.ts';
import { Cursor } from './cursor/cursor.ts';
import { isWithin } from './edits/text/heirs.ts';
import type { Hover } from './help/help.ts';
import { hover } from './help/hover.ts';
import { definitionsAt } from './navigation/definitions.ts';
import { type ElementName, elementsAt } from './navigation/element-at.ts';
import { type OutlineEntry, outlineOf } from './navigation/outline.ts';
import { referencesAt } from './navigation/references.ts';
import { renamableAt, rename } from './navigation/rename.ts';
import { type Fix, fixesFor, silencing } from './problems/fixes.ts';
import { type Mark, marksIn } from './problems/marks.ts';

/**
 * Answers an editor's questions about one version of a project, in plain data. It knows no editor.
 * Files are paths in the workspace, and offsets count in `workspace.sourceText`.
 */
export class LanguageService {
  constructor(readonly project: Project) {}

  /** Whether some config reads the file. If none does, there are no answers about it. */
  reads(file: string): boolean {
    return configsWith(this.project.workspace, file).length > 0;
  }

  complete(file: string, offset: number): Completions {
    return complete(this.cursor(file, offset));
  }

  hover(file: string, offset: number): Hover | undefined {
    return hover(this.cursor(file, offset));
  }

  /** Of a bone, a parent class, a macro, an included file or a string. */
  definitions(file: string, offset: number): Place[] {
    return definitionsAt(this.cursor(file, offset));
  }

  /** Of a bone or a user slot. */
  references(file: string, offset: number, { withDeclarations = true } = {}): Place[] {
    return referencesAt(this.cursor(file, offset), withDeclarations);
  }

  /** The name of the bone there. Throws `CannotEdit` if there is none. */
  renamable(file: string, offset: number): Place {
    return renamableAt(this.cursor(file, offset));
  }

  /** Throws `CannotEdit` with the reason, if the result could differ in more than the name. */
  rename(file: string, offset: number, name: string): TextEdit[] {
    return rename(this.cursor(file, offset), name);
  }

  /** What the text there draws, in each display that holds it. */
  elements(file: string, offset: number): ElementName[] {
    return elementsAt(this.cursor(file, offset));
  }

  outline(file: string): OutlineEntry[] {
    return outlineOf(this.cursor(file, 0));
  }

  swatches(file: string): Swatch[] {
    return swatchesIn(this.cursor(file, 0));
  }

  /** The text that gives the swatch at this offset another colour, which is in sRGB. */
  recolor(file: string, offset: number, color: Swatch['color']): string | undefined {
    const swatch = this.swatches(file).find(({ place }) => place.offset === offset);
    return swatch && writeColor(swatch, color);
  }

  /** What `check` finds in the project. `giveWay` is awaited often, and may throw to stop the work. */
  check(giveWay: () => Promise<void>): Promise<Diagnostic[]> {
    return checkDisplays(this.project, this.project.displays, giveWay);
  }

  /**
   * For each keystroke. The rules look only at the classes that hold something of this file, and at a page that
   * several displays include only in the first.
   */
  checkFile(file: string, giveWay: () => Promise<void>): Promise<Diagnostic[]> {
    const narrowed = new Project(this.project.workspace.narrowedTo(file), this.project);
    const [spot] = this.cursor(file, 0).spots();
    const host = narrowed.displays.find(({ configClass }) => isWithin(spot?.holder, configClass));
    return checkDisplays(narrowed, host ? [host] : narrowed.displays, giveWay);
  }

  /** Where to underline these diagnostics in a file. */
  marks(file: string, diagnostics: readonly Diagnostic[]): Mark[] {
    return marksIn(this.project.workspace, file, diagnostics);
  }

  /** Best first. */
  fixes({ diagnostic, place }: Mark): Fix[] {
    return [...fixesFor(this.project, diagnostic), ...silencing(this.project.workspace, diagnostic, place)];
  }

  private cursor(file: string, offset: number): Cursor {
    return new Cursor(this.project, file, offset);
  }
}
