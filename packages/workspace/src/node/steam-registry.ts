import { spawnSync } from 'node:child_process';
import { decodeText, InputError } from '@boresight/base';
import { joinPath } from '../paths.ts';
import { nodeFileSystem } from './node-file-system.ts';
import { TemporaryFolder } from './writing/temporary-folder.ts';

const KEY = 'HKCU\\Software\\Valve\\Steam';
const LONGEST_WAIT_MS = 5000;

/** Gives what `reg.exe` prints, a character for each byte, or nothing if it fails. */
type Reg = (...args: string[]) => string | undefined;

/** By its whole path, since Windows would look in the working folder first. */
const runReg: Reg = (...args) => {
  const program = joinPath(process.env.SystemRoot ?? 'C:/Windows', 'System32/reg.exe');
  const { status, stdout } = spawnSync(program, args, {
    encoding: 'latin1',
    timeout: LONGEST_WAIT_MS,
    windowsHide: true,
  });
  return status === 0 ? stdout : undefined;
};

/** Steam's folder, as it has told Windows. */
export function registeredSteamPath(reg: Reg = runReg): string | undefined {
  const path = /^\s*SteamPath\s+REG_SZ\s+(.*\S)/im.exec(reg('query', KEY, '/v', 'SteamPath') ?? '')?.[1];
  // It prints in the console's code page, with `?` for what that lacks. Only an exported file is Unicode.
  return path !== undefined && /[^ -~]|\?/.test(path) ? exportedSteamPath(reg) : path;
}

function exportedSteamPath(reg: Reg): string | undefined {
  let folder: TemporaryFolder | undefined;
  try {
    folder = new TemporaryFolder();
    const file = joinPath(folder.path, 'steam.reg');
    reg('export', KEY, file, '/y');
    const { text } = decodeText(nodeFileSystem.read(file) ?? new Uint8Array());
    return /^"SteamPath"="(.*)"/im.exec(text)?.[1]?.replaceAll('\\\\', '\\');
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  } finally {
    folder?.close();
  }
}
