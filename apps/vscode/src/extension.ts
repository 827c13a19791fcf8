import * as vscode from 'vscode';
import { LanguageServer } from './language-server.ts';
import { PreviewPanel } from './preview-panel.ts';

let languageServer: LanguageServer | undefined;

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const command = context.asAbsolutePath('boresight/cli.js');
  const server = new LanguageServer(command);
  const panel = new PreviewPanel(command);
  languageServer = server;
  context.subscriptions.push(
    panel,
    vscode.commands.registerCommand('boresight.showPreview', () =>
      panel.show(vscode.window.activeTextEditor),
    ),
    vscode.workspace.onDidGrantWorkspaceTrust(() => Promise.all([server.restart(), panel.restart()])),
    vscode.extensions.onDidChange(() => server.restart()),
    vscode.workspace.onDidChangeConfiguration(
      (change) => change.affectsConfiguration('boresight.syntaxErrors') && server.restart(),
    ),
  );
  await server.restart();
}

export const deactivate = (): Promise<void> | undefined => languageServer?.stop();
