import { absolutePath, nodeFileSystem } from '@boresight/workspace/node';

/** The folders that these name need not exist yet. */
const OUTPUT_FLAGS = ['--report', '--snapshots', '--output', '-o'];
/** A quote that ends a word, with no quote before it to close. */
const STRAY_QUOTE = /^(?:(--[\w-]+)=)?([^"]+)"(?: |$)/;

/**
 * Tab completion ends a folder in a backslash, and Windows takes the `\"` of `".\My Jet\" --json` for a
 * quote to keep. The command then gets the one argument `.\My Jet" --json`. This gives back what was meant.
 */
export function withQuotesMended(args: readonly string[]): string[] {
  const at = args.findIndex((arg, index) => isBrokenFolder(arg, args[index - 1]));
  if (at < 0) return [...args];
  const quote = args[at]!.indexOf('"');
  const rest = turnedRightSideOut([args[at]!.slice(quote + 1), ...args.slice(at + 1)]);
  return [...args.slice(0, at), args[at]!.slice(0, quote), ...rest];
}

function isBrokenFolder(arg: string, previous = ''): boolean {
  const [, flag = previous, folder] = STRAY_QUOTE.exec(arg) ?? [];
  if (folder === undefined || nodeFileSystem.status(absolutePath(arg))) return false;
  return OUTPUT_FLAGS.includes(flag) || nodeFileSystem.status(absolutePath(folder))?.isDirectory === true;
}

/** Up to the next stray quote, what was quoted has been split at its spaces, and the rest has not. */
function turnedRightSideOut(pieces: readonly string[]): string[] {
  const last = pieces.findIndex((piece) => piece.includes('"'));
  const end = last < 0 ? pieces.length : last + 1;
  const words = pieces
    .slice(0, end)
    .map((piece) => piece.replaceAll(' ', '\0'))
    .join(' ')
    .replace(/"$/, '')
    .split('\0');
  return [...words.filter((word) => word !== ''), ...withQuotesMended(pieces.slice(end))];
}
