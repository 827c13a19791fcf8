import { homedir } from 'node:os';
import { joinPath } from '../paths.ts';

const WINDOWS_DRIVES = ['C', 'D', 'E', 'F', 'G'];

/** Where Steam usually lies on this kind of machine, for `LoadOptions.steamFolders`. */
export function steamFolders(): string[] {
  if (process.platform === 'win32') {
    const programFolders = [process.env['ProgramFiles(x86)'], process.env.ProgramFiles];
    return [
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
