import type { Completion, Help } from '@boresight/language';
import * as lsp from 'vscode-languageserver/node';

const KINDS: Readonly<Record<Completion['kind'], lsp.CompletionItemKind>> = {
  property: lsp.CompletionItemKind.Property,
  class: lsp.CompletionItemKind.Class,
  constant: lsp.CompletionItemKind.EnumMember,
  source: lsp.CompletionItemKind.Variable,
  file: lsp.CompletionItemKind.File,
  text: lsp.CompletionItemKind.Text,
  macro: lsp.CompletionItemKind.Constant,
  snippet: lsp.CompletionItemKind.Snippet,
};

/** The user's text must stay text: a stringtable's `![](…)` would make the editor fetch a picture. */
const escaped = (text: string): string => text.replace(/\s+/g, ' ').replace(/[\\`*_[\]<>#&|~$]/g, '\\$&');

function fenced(code: string): string {
  const longest = Math.max(2, ...(code.match(/`+/g) ?? []).map((run) => run.length));
  const fence = '`'.repeat(longest + 1);
  return `${fence}cpp\n${code}\n${fence}`;
}

export function markdownOf(cards: readonly Help[]): lsp.MarkupContent {
  const sections = cards.map(({ title, summary, facts }) =>
    [fenced(title), summary, facts.map(escaped).join(' · ')].filter(Boolean).join('\n\n'),
  );
  return { kind: lsp.MarkupKind.Markdown, value: sections.join('\n\n---\n\n') };
}

/** Without its help, which the editor asks for by `data`. */
export function completionItemOf(
  { label, kind, detail, text = label, snippet }: Completion,
  index: number,
  range: lsp.Range,
  takesSnippets: boolean,
): lsp.CompletionItem {
  const isSnippet = takesSnippets && snippet !== undefined;
  return {
    label,
    kind: KINDS[kind],
    detail,
    sortText: String(index).padStart(5, '0'),
    textEdit: { range, newText: isSnippet ? snippet : text },
    insertTextFormat: isSnippet ? lsp.InsertTextFormat.Snippet : undefined,
    data: index,
  };
}
