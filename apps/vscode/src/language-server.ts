import * as vscode from 'vscode';
import { LanguageClient, TransportKind } from 'vscode-languageclient/node';
import { CONFIG_FILES } from './config-files.ts';

const HEMTT = 'BrettMayson.hemtt';

/** Runs `boresight lsp` on VS Code's own Node. */
export class LanguageServer {
  private client: LanguageClient | undefined;
  private turn: Promise<void> = Promise.resolve();

  constructor(private readonly command: string) {}

  restart(): Promise<void> {
    return this.inTurn(async () => {
      await this.stopClient();
      const args = vscode.workspace.isTrusted ? ['lsp'] : ['lsp', '--no-cache'];
      this.client = new LanguageClient(
        'boresight',
        'Boresight',
        { module: this.command, args, transport: TransportKind.stdio },
        {
          documentSelector: [CONFIG_FILES],
          initializationOptions: { syntaxErrors: await showsSyntaxErrors() },
        },
      );
      await this.client.start();
    });
  }

  stop(): Promise<void> {
    return this.inTurn(() => this.stopClient());
  }

  private async stopClient(): Promise<void> {
    const { client } = this;
    this.client = undefined;
    if (client?.isRunning()) await client.dispose();
  }

  private inTurn(work: () => Promise<void>): Promise<void> {
    this.turn = this.turn.then(work, work);
    return this.turn;
  }
}

/** HEMTT's extension checks only the projects that HEMTT builds. */
async function showsSyntaxErrors(): Promise<boolean> {
  const setting = vscode.workspace.getConfiguration('boresight').get<string>('syntaxErrors');
  if (setting !== 'auto') return setting === 'on';
  if (!vscode.extensions.getExtension(HEMTT)) return true;
  return (await vscode.workspace.findFiles('.hemtt/project.toml', null, 1)).length === 0;
}
