import { editsByFile, type Place, type TextEdit } from '@boresight/base';
import type { Mark, OutlineEntry } from '@boresight/language';
import type { Workspace } from '@boresight/workspace';
import { nodeFileSystem } from '@boresight/workspace/node';
import * as lsp from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { OpenFiles } from './open-files.ts';

const SEVERITIES = {
  error: lsp.DiagnosticSeverity.Error,
  warning: lsp.DiagnosticSeverity.Warning,
  note: lsp.DiagnosticSeverity.Information,
} as const;

const SYMBOL_KINDS: Readonly<Record<string, lsp.SymbolKind>> = {
  bone: lsp.SymbolKind.Variable,
  element: lsp.SymbolKind.Object,
  control: lsp.SymbolKind.Object,
  display: lsp.SymbolKind.Module,
  screen: lsp.SymbolKind.Module,
};

type Stretch = Pick<Place, 'file' | 'offset' | 'length'>;

/** Turns the service's places, which are offsets in one version of the files, into the protocol's. */
export class Translator {
  private readonly documents = new Map<string, TextDocument>();

  constructor(
    private readonly workspace: Workspace,
    private readonly files: OpenFiles,
  ) {}

  range({ file, offset, length }: Stretch): lsp.Range {
    if (!this.documents.has(file))
      this.documents.set(file, TextDocument.create(file, '', 0, this.workspace.sourceText(file) ?? ''));
    const document = this.documents.get(file)!;
    return { start: document.positionAt(offset), end: document.positionAt(offset + length) };
  }

  /** Leaves out those that an editor cannot open: in an archive, or in a header that stands in for a missing one. */
  locations(places: readonly Place[]): lsp.Location[] {
    return places
      .filter(({ file }) => nodeFileSystem.status(file))
      .map((place) => ({ uri: this.files.uriOf(place.file), range: this.range(place) }));
  }

  edit(edits: readonly TextEdit[]): lsp.WorkspaceEdit {
    const changes = [...editsByFile(edits)].map(([file, ofFile]) => [
      this.files.uriOf(file),
      ofFile.map((edit) => ({ range: this.range(edit), newText: edit.text })),
    ]);
    return { changes: Object.fromEntries(changes) };
  }

  diagnostic({ diagnostic: { code, severity, message, help }, place, related }: Mark): lsp.Diagnostic {
    return {
      range: this.range(place),
      severity: SEVERITIES[severity],
      code,
      source: 'boresight',
      message: help ? `${message}\n${help}` : message,
      relatedInformation: related.flatMap((step) =>
        this.locations([step.place]).map((location) => ({ location, message: step.message })),
      ),
    };
  }

  symbol({ name, role, type, namePlace, wholePlace, children }: OutlineEntry): lsp.DocumentSymbol {
    return {
      name,
      detail: type,
      kind: SYMBOL_KINDS[role ?? ''] ?? lsp.SymbolKind.Class,
      range: this.range(wholePlace),
      selectionRange: this.range(namePlace),
      children: children.map((child) => this.symbol(child)),
    };
  }
}
