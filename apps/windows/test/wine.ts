import { type ChildProcess, execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, existsSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export interface Running {
  readonly child: ChildProcess;
  stdout(): string;
  stderr(): string;
}

/** A new Windows 10 of its own, with nothing installed. */
export class Wine {
  private readonly folder = mkdtempSync(join(tmpdir(), 'boresight-wine-'));
  private readonly env = {
    ...process.env,
    WINEPREFIX: join(this.folder, 'prefix'),
    WINEARCH: 'win64',
    WINEDEBUG: '-all',
    // Or Wine offers to download .NET and a browser, and adds entries to the user's menus.
    WINEDLLOVERRIDES: 'mscoree,mshtml,winemenubuilder.exe=',
    // Wine reads file names by the locale.
    LC_ALL: 'C.UTF-8',
  };
  private runCount = 0;

  /** Where a path on drive C lies here. */
  onC(path: string): string {
    return join(this.env.WINEPREFIX, 'drive_c', path);
  }

  boot(): void {
    for (const args of [
      ['wineboot', '--init'],
      ['winecfg', '-v', 'win10'],
    ])
      execFileSync('wine', args, { env: this.env, stdio: 'ignore' });
    this.addRandomLibrary();
  }

  /** Output goes to files, because Node under Wine cannot use a Unix pipe. */
  start(args: readonly string[], cwd = this.onC('')): Running {
    const files = ['in', 'out', 'err'].map((stream) => join(this.folder, `${this.runCount}.${stream}`));
    this.runCount++;
    const stdio = files.map((file) => openSync(file, 'w+'));
    const child = spawn('wine', args, { cwd, env: this.env, stdio });
    for (const descriptor of stdio) closeSync(descriptor);
    return {
      child,
      stdout: () => readFileSync(files[1]!, 'utf8'),
      stderr: () => readFileSync(files[2]!, 'utf8'),
    };
  }

  async run(
    args: readonly string[],
    cwd?: string,
  ): Promise<{ status: number; stdout: string; stderr: string }> {
    const { child, stdout, stderr } = this.start(args, cwd);
    const [status] = await once(child, 'exit');
    return { status, stdout: stdout(), stderr: stderr() };
  }

  /** Ends this Windows' programs, and no other's. */
  remove(): void {
    for (const flag of ['--kill', '--wait']) spawnSync('wineserver', [flag], { env: this.env });
    rmSync(this.folder, { recursive: true, force: true });
  }

  /** The canvas addon imports one function from a library that Wine 8 lacks. Another library has its like. */
  private addRandomLibrary(): void {
    const library = this.onC('windows/system32/bcryptprimitives.dll');
    if (existsSync(library)) return;
    const mingw = (tool: string, ...args: string[]): void =>
      void execFileSync(`x86_64-w64-mingw32-${tool}`, args, { cwd: this.folder, input: '' });
    writeFileSync(join(this.folder, 'exports.def'), 'EXPORTS\nProcessPrng = advapi32.SystemFunction036\n');
    mingw('as', '-o', 'empty.o');
    mingw('ld', '--shared', '-e', '0', '-o', library, 'empty.o', 'exports.def');
  }
}
