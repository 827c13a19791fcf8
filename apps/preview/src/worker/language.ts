import type { Diagnostic, Place, TextEdit } from '@boresight/base';
import type { Completions, ElementName, Hover, LanguageService, Mark, Swatch } from '@boresight/language';
import type { Project } from '@boresight/project';
import type { Patch } from '../editor/step.ts';

/** The editor drops carriage returns, so the page names a place by line and column, both from 1. */
export type At = Pick<Place, 'file' | 'line' | 'column'>;

export interface OfferedFix extends Patch {
  readonly title: string;
}

/** The language service for the page, on the files as they are now. It loads when the editor first asks. */
export class LanguageApi {
  constructor(private readonly latest: () => Project | undefined) {}

  complete(at: At): Promise<Completions | undefined> {
    return this.ask(at, (service, offset) => service.complete(at.file, offset));
  }

  hover(at: At): Promise<Hover | undefined> {
    return this.ask(at, (service, offset) => service.hover(at.file, offset));
  }

  definitions(at: At): Promise<Place[] | undefined> {
    return this.ask(at, (service, offset) => service.definitions(at.file, offset));
  }

  references(at: At): Promise<Place[] | undefined> {
    return this.ask(at, (service, offset) => service.references(at.file, offset));
  }

  elements(at: At): Promise<ElementName[] | undefined> {
    return this.ask(at, (service, offset) => service.elements(at.file, offset));
  }

  renamable(at: At): Promise<Place | undefined> {
    return this.ask(at, (service, offset) => service.renamable(at.file, offset));
  }

  rename(at: At, name: string): Promise<Patch | undefined> {
    return this.ask(at, (service, offset) => patchOf(service, service.rename(at.file, offset, name)));
  }

  recolor(at: At, color: Swatch['color']): Promise<string | undefined> {
    return this.ask(at, (service, offset) => service.recolor(at.file, offset, color));
  }

  async swatches(file: string): Promise<Swatch[]> {
    return (await this.service())?.swatches(file) ?? [];
  }

  async marks(file: string, diagnostics: readonly Diagnostic[]): Promise<Mark[]> {
    return (await this.service())?.marks(file, diagnostics) ?? [];
  }

  async fixes(mark: Mark): Promise<OfferedFix[]> {
    const service = await this.service();
    return service?.fixes(mark).map(({ title, edits }) => ({ title, ...patchOf(service, edits) })) ?? [];
  }

  private async service(): Promise<LanguageService | undefined> {
    const { LanguageService } = await import('@boresight/language');
    const project = this.latest();
    return project && new LanguageService(project);
  }

  private async ask<Answer>(
    { file, line, column }: At,
    answer: (service: LanguageService, offset: number) => Answer,
  ): Promise<Answer | undefined> {
    const service = await this.service();
    const linesAbove = service?.project.workspace.sourceText(file)?.split('\n', line - 1);
    const lineStart = linesAbove?.reduce((sum, above) => sum + above.length + 1, 0) ?? 0;
    return service && linesAbove ? answer(service, lineStart + column - 1) : undefined;
  }
}

const patchOf = ({ project }: LanguageService, edits: readonly TextEdit[]): Patch => ({
  edits,
  originals: new Map(edits.map(({ file }) => [file, project.workspace.sourceText(file)!])),
});
