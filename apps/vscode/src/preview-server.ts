import { type ChildProcess, fork } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { createInterface } from 'node:readline';
import { PANEL_KEY_VARIABLE } from '@boresight/workspace/panel-protocol';

/** Runs `boresight preview` on VS Code's own Node. It ends when this process does. */
export class PreviewServer {
  readonly panelKey = randomUUID();
  readonly url: Promise<string>;
  private readonly child: ChildProcess;

  constructor(
    command: string,
    readonly path: string,
    isTrusted: boolean,
  ) {
    const args = ['preview', path, '--no-open', '--port', '0', ...(isTrusted ? [] : ['--restricted'])];
    const env = {
      ...process.env,
      ELECTRON_RUN_AS_NODE: '1',
      NO_COLOR: '1',
      [PANEL_KEY_VARIABLE]: this.panelKey,
    };
    this.child = fork(command, args, { env, execArgv: [], silent: true });
    let remarks = '';
    this.child.stderr!.on('data', (text) => (remarks += text));
    this.url = new Promise((started, failed) => {
      createInterface(this.child.stdout!).once('line', started);
      this.child.once('error', failed);
      this.child.once('close', () => failed(new Error(`The preview did not start. ${remarks}`)));
    });
  }

  dispose(): void {
    this.child.kill();
  }
}
