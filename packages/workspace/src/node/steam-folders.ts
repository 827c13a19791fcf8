import { homedir } from 'node:os';
import { joinPath } from '../paths.ts';
import { absolutePath } from './absolute-path.ts';
import { registeredSteamPath } from './steam-registry.ts';

const WINDOWS_DRIVES = ['C', 'D', 'E', 'F', 'G'];

/** Where Steam says it lies, and where it usually does, for `LoadOptions.steamFolders`. */
export function steamFolders(): string[] {
  if (process.platform === 'win32') {
    const programFolders = [process.env['ProgramFiles(x86)'], process.env.ProgramFiles];
    const registered = registeredSteamPath();
    return [
      // Steam writes it in lower case.
      ...(registered ? [absolutePath(registered)] : []),
      ...programFolders.flatMap((folder) => (folder ? [joinPath(folder, 'Steam')] : [])),
      ...WINDOWS_DRIVES.flatMap((drive) => [`${drive}:/Steam`, `${drive}:/SteamLibrary`]),
    ];
  }
  return [
    '.local/share/Steam',
    '.steam/steam',
    '.var/app/com.valvesoftware.Steam/.local/share/Steam',
    'snap/steam/common/.local/share/Steam',
    'Library/Application Support/Steam',
  ].map((folder) => joinPath(homedir(), folder));
}
