import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import * as lsp from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { COMMAND } from '../../../testing/command.ts';

/** Plays an editor to the built `boresight lsp --stdio`. */
export class LanguageClient {
  private readonly child = spawn(process.execPath, [COMMAND, 'lsp', '--stdio', '--no-game'], {
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  readonly connection = lsp.createMessageConnection(this.child.stdout, this.child.stdin);
  private readonly waiting = new Set<(published: lsp.PublishDiagnosticsParams) => void>();

  async start(initializationOptions?: object): Promise<void> {
    const { connection } = this;
    connection.onNotification(lsp.PublishDiagnosticsNotification.type, (published) => {
      for (const tell of this.waiting) tell(published);
    });
    connection.listen();
    const capabilities = { textDocument: { completion: { completionItem: { snippetSupport: true } } } };
    await connection.sendRequest('initialize', { processId: null, capabilities, initializationOptions });
    await connection.sendNotification('initialized', {});
  }

  open(file: string): ClientDocument {
    return new ClientDocument(this, file);
  }

  nextDiagnostics(uri: string, version: number): Promise<lsp.Diagnostic[]> {
    return new Promise((resolve) => {
      const tell = (published: lsp.PublishDiagnosticsParams): void => {
        if (published.uri !== uri || published.version !== version) return;
        this.waiting.delete(tell);
        resolve(published.diagnostics);
      };
      this.waiting.add(tell);
    });
  }

  /** Gives the exit code. */
  async stop(): Promise<number> {
    const exited = once(this.child, 'exit');
    await this.connection.sendRequest('shutdown');
    await this.connection.sendNotification('exit');
    const [code] = await exited;
    this.connection.dispose();
    return code;
  }

  kill(): void {
    this.child.kill();
  }
}

export class ClientDocument {
  private document: TextDocument;

  constructor(
    private readonly client: LanguageClient,
    file: string,
  ) {
    const [uri, text] = [pathToFileURL(file).href, readFileSync(file, 'utf8')];
    this.document = TextDocument.create(uri, 'cpp', 1, text);
    const textDocument = { uri, languageId: 'cpp', version: 1, text };
    void client.connection.sendNotification('textDocument/didOpen', { textDocument });
  }

  get uri(): string {
    return this.document.uri;
  }

  get text(): string {
    return this.document.getText();
  }

  /** The next that are published for the text as it is now. */
  diagnostics(): Promise<lsp.Diagnostic[]> {
    return this.client.nextDiagnostics(this.uri, this.document.version);
  }

  /** Just after the first occurrence of this text. */
  after(text: string): lsp.Position {
    return this.document.positionAt(this.text.indexOf(text) + text.length);
  }

  type(at: lsp.Position, newText: string): void {
    this.apply([{ range: { start: at, end: at }, newText }]);
  }

  apply(edits: readonly lsp.TextEdit[]): void {
    const contentChanges = edits.toReversed().map(({ range, newText }) => ({ range, text: newText }));
    this.document = TextDocument.update(this.document, contentChanges, this.document.version + 1);
    const textDocument = { uri: this.uri, version: this.document.version };
    void this.client.connection.sendNotification('textDocument/didChange', { textDocument, contentChanges });
  }

  ask<Answer>(method: string, params: object = {}): Promise<Answer> {
    return this.client.connection.sendRequest(`textDocument/${method}`, {
      textDocument: { uri: this.uri },
      ...params,
    });
  }
}
