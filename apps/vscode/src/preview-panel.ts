import { homeOfFile } from '@boresight/workspace';
import { nodeFileSystem } from '@boresight/workspace/node';
import { PANEL_KEY_PARAMETER } from '@boresight/workspace/panel-protocol';
import * as vscode from 'vscode';
import { fileOf, isConfig } from './config-files.ts';
import { PanelLink } from './panel-link.ts';
import { panelPage } from './panel-page.ts';
import { PreviewServer } from './preview-server.ts';

/** The one panel, and the server behind it. */
export class PreviewPanel {
  private panel: vscode.WebviewPanel | undefined;
  private link: PanelLink | undefined;
  private server: PreviewServer | undefined;

  constructor(private readonly command: string) {}

  /** Of the file's whole project, or of the file alone if it is in none. */
  async show(editor: vscode.TextEditor | undefined): Promise<void> {
    if (!editor || !isConfig(editor.document)) {
      if (this.panel) return this.panel.reveal();
      return void vscode.window.showInformationMessage('Open a config file of the mod first.');
    }
    const file = fileOf(editor.document);
    const { root, config } = homeOfFile(nodeFileSystem, file);
    const path = config ? root : file;
    this.panel ??= this.createPanel();
    this.panel.reveal(undefined, true);
    this.link!.follow(editor);
    if (this.server?.path !== path) await this.serve(path);
  }

  async restart(): Promise<void> {
    if (this.server) await this.serve(this.server.path);
  }

  dispose(): void {
    this.panel?.dispose();
  }

  private createPanel(): vscode.WebviewPanel {
    const panel = vscode.window.createWebviewPanel(
      'boresight.preview',
      'Boresight',
      { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true },
      { enableScripts: true, retainContextWhenHidden: true, localResourceRoots: [] },
    );
    this.link = new PanelLink(panel.webview);
    panel.onDidDispose(() => {
      this.link?.dispose();
      this.server?.dispose();
      this.panel = this.link = this.server = undefined;
    });
    return panel;
  }

  private async serve(path: string): Promise<void> {
    this.server?.dispose();
    const server = new PreviewServer(this.command, path, vscode.workspace.isTrusted);
    this.server = server;
    try {
      // In a remote window, this forwards the port.
      const external = await vscode.env.asExternalUri(vscode.Uri.parse(await server.url));
      const address = new URL(external.toString(true));
      address.searchParams.set(PANEL_KEY_PARAMETER, server.panelKey);
      if (this.server === server) this.panel!.webview.html = panelPage(address);
    } catch (error) {
      if (this.server !== server) return;
      this.dispose();
      throw error;
    }
  }
}
