import { type Completion, type Completions, offsetBeforeTyping } from '@boresight/language';
import type * as lsp from 'vscode-languageserver/node';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { completionItemOf, markdownOf } from './markup.ts';
import type { Sessions } from './sessions.ts';

export class Completer {
  takesSnippets = false;
  private offered: readonly Completion[] = [];

  constructor(private readonly sessions: Sessions) {}

  complete(file: string, document: TextDocument, position: lsp.Position): lsp.CompletionItem[] {
    const offset = document.offsetAt(position);
    const { typedLength = 0, items = [] } =
      this.withoutLoading(file, document.getText(), offset) ??
      this.sessions.serviceFor(file)?.complete(file, offset) ??
      {};
    const range = { start: document.positionAt(offset - typedLength), end: position };
    this.offered = items.filter(({ kind }) => this.takesSnippets || kind !== 'snippet');
    return this.offered.map((item, index) => completionItemOf(item, index, range, this.takesSnippets));
  }

  resolve(item: lsp.CompletionItem): lsp.CompletionItem {
    const { label, help } = this.offered[item.data] ?? {};
    return help && label === item.label ? { ...item, documentation: markdownOf([help]) } : item;
  }

  private withoutLoading(file: string, text: string, offset: number): Completions | undefined {
    const service = this.sessions.earlierServiceFor(file);
    const earlier = service?.project.workspace.sourceText(file);
    const start = earlier === undefined ? undefined : offsetBeforeTyping(earlier, text, offset);
    if (!service || start === undefined) return undefined;
    const { typedLength, items } = service.complete(file, start);
    // An empty argument of a macro leaves no trace, so where it goes was not known yet.
    if (items.every(({ kind }) => kind === 'macro')) return undefined;
    return { typedLength: typedLength + offset - start, items };
  }
}
