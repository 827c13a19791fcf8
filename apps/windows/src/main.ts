// The one script in boresight.exe. The command is modules, a worker and a native addon, which must lie on disk.
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { getAsset } from 'node:sea';
import { gunzipSync } from 'node:zlib';
import { CONTENTS_ASSET, START_FILE } from './contents.ts';
import { keepWindowAfterFailure } from './keep-window.ts';
import { unpack } from './unpack.ts';

const EXIT_COULD_NOT_RUN = 2;

function unpackedFolder(): string {
  const parent = join(process.env.LOCALAPPDATA || join(homedir(), 'AppData/Local'), 'boresight/program');
  try {
    return unpack(JSON.parse(getAsset(CONTENTS_ASSET, 'utf8')), parent, (path) => gunzipSync(getAsset(path)));
  } catch (error) {
    console.error(`error: ${(error as Error).message}`);
    return process.exit(EXIT_COULD_NOT_RUN);
  }
}

// Or else Windows looks for git and the editor in the working folder first, which may be a stranger's mod.
process.env.NoDefaultCurrentDirectoryInExePath = '1';
keepWindowAfterFailure();
const start = join(unpackedFolder(), START_FILE);
createRequire(start)(start);
