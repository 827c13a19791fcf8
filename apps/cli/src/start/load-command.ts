import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { setFlagsFromString } from 'node:v8';
import { Script } from 'node:vm';

/** V8's bytecode for the command, which the build makes. Another version of Node ignores it, and compiles as usual. */
export const BYTECODE_FILE = 'command.bytecode';

const V8_FLAGS = [
  // Reading a config makes much that lasts. V8 would copy it again and again while its young space grows by doubling.
  '--semi-space-growth-factor=16',
  // A command is over in seconds. At the usual 920, compiling takes a third of its processor time, and gains it nothing.
  '--max-inlined-bytecode-size-cumulative=300',
];

export interface LoadedCommand {
  readonly script: Script;
  main(args: readonly string[]): Promise<void>;
}

/**
 * Loads the built command that lies beside `url`. Compiling it would be a third of a small render, and Node 20 can
 * keep bytecode only for a script, so the build makes the command one CommonJS file.
 */
export function loadCommand(url: string): LoadedCommand {
  for (const flag of V8_FLAGS) setFlagsFromString(flag);
  const filename = fileURLToPath(new URL('command.cjs', url));
  const script = new Script(
    `(function (module, require, commandUrl) {${readFileSync(filename, 'utf8')}\n})`,
    {
      filename,
      cachedData: bytecodeBeside(url),
    },
  );
  const module = { exports: {} as Pick<LoadedCommand, 'main'> };
  script.runInThisContext()(module, createRequire(url), url);
  return { script, main: module.exports.main };
}

function bytecodeBeside(url: string): Buffer | undefined {
  try {
    return readFileSync(new URL(BYTECODE_FILE, url));
  } catch {
    return undefined;
  }
}
