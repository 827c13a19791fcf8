import type { EditorMessage, PanelMessage, Position } from '@boresight/workspace/panel-protocol';
import * as vscode from 'vscode';
import { fileOf, isConfig, isDrawnFrom } from './config-files.ts';
import { differenceOf, withLineEnds } from './difference.ts';

/** Keeps the preview and the editors in step: unsaved text and the cursor one way, clicks and edits the other. */
export class PanelLink {
  private readonly listeners: vscode.Disposable[];
  private editor: vscode.TextEditor | undefined;
  /** Where a click in the preview put the cursor, which must not change the preview's selection in turn. */
  private placed: string | undefined;

  constructor(private readonly webview: vscode.Webview) {
    const { window, workspace } = vscode;
    this.listeners = [
      webview.onDidReceiveMessage((message: PanelMessage) => this.hear(message)),
      workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        if (contentChanges.length > 0) this.sendText(document, document.getText());
      }),
      // A saved text stays until then, since the preview hears of the disk only a moment later.
      workspace.onDidCloseTextDocument((document) => this.sendText(document, undefined)),
      window.onDidChangeTextEditorSelection(({ textEditor }) => this.follow(textEditor)),
      window.onDidChangeActiveTextEditor((editor) => editor && this.follow(editor)),
    ];
  }

  follow(editor: vscode.TextEditor): void {
    if (!isConfig(editor.document)) return;
    this.editor = editor;
    const { line, character } = editor.selection.active;
    const at = { file: fileOf(editor.document), line: line + 1, column: character + 1 };
    if (keyOf(at) === this.placed) return;
    this.placed = undefined;
    if (vscode.workspace.getConfiguration('boresight').get('followCursor')) this.send({ type: 'cursor', at });
  }

  dispose(): void {
    for (const listener of this.listeners) listener.dispose();
  }

  private async hear(message: PanelMessage): Promise<void> {
    if (message.type === 'show') return this.show(message.at);
    if (message.type === 'edit') {
      const isMade = await this.edit(message.file, message.before, message.after).catch(() => false);
      return this.send({ type: 'edited', id: message.id, isMade });
    }
    for (const document of vscode.workspace.textDocuments)
      if (document.isDirty) this.sendText(document, document.getText());
    if (this.editor) this.follow(this.editor);
  }

  private async show(at: Position): Promise<void> {
    const position = new vscode.Position(at.line - 1, at.column - 1);
    this.placed = keyOf(at);
    await vscode.window.showTextDocument(vscode.Uri.file(at.file), {
      selection: new vscode.Range(position, position),
      viewColumn: this.editor?.viewColumn ?? vscode.ViewColumn.One,
      // The arrow keys go on moving what was clicked.
      preserveFocus: true,
    });
  }

  private async edit(file: string, before: string, after: string): Promise<boolean> {
    const document = await vscode.workspace.openTextDocument(vscode.Uri.file(file));
    // VS Code gives a document one kind of line end, even where the file mixes them.
    const lineEnd = document.eol === vscode.EndOfLine.CRLF ? '\r\n' : '\n';
    const text = document.getText();
    if (!vscode.workspace.isTrusted || text !== withLineEnds(before, lineEnd)) return false;
    const { start, end, inserted } = differenceOf(text, withLineEnds(after, lineEnd));
    const edit = new vscode.WorkspaceEdit();
    edit.replace(
      document.uri,
      new vscode.Range(document.positionAt(start), document.positionAt(end)),
      inserted,
    );
    return vscode.workspace.applyEdit(edit);
  }

  private sendText(document: vscode.TextDocument, text: string | undefined): void {
    if (isDrawnFrom(document)) this.send({ type: 'text', file: fileOf(document), text });
  }

  private send(message: EditorMessage): void {
    void this.webview.postMessage(message);
  }
}

const keyOf = ({ file, line, column }: Position): string => `${file}:${line}:${column}`;
