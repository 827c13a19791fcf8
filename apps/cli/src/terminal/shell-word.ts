import { isAbsolute } from 'node:path';
import { normalizePath, relativePath } from '@boresight/workspace';
import { absolutePath } from '@boresight/workspace/node';

const PLAIN = /^[\w./:+=-][\w./:+=~-]*$/;
/** What sh or PowerShell acts on between double quotes. PowerShell takes curly quotes for straight ones. */
const ACTIVE_IN_QUOTES = /["$`!\u201c-\u201e]|\\$|\\\\/;

/**
 * One argument of a command that people will paste. Double quotes serve cmd, PowerShell and sh alike.
 * No spelling of `$`, a backtick, `!` or `"` does, and single quotes serve the last two of those shells.
 */
export function shellWord(text: string, platform = process.platform): string {
  if (PLAIN.test(text)) return text;
  if (!ACTIVE_IN_QUOTES.test(text)) return `"${text}"`;
  return `'${platform === 'win32' ? text.replace(/['\u2018-\u201b]/g, '$&$&') : text.replaceAll("'", `'\\''`)}'`;
}

/** A typed path as every system and shell reads it: no backslash, and the disk's letter case. */
export function pathToPaste(typed: string): string {
  const path = absolutePath(typed);
  if (isAbsolute(normalizePath(typed))) return path;
  const relative = relativePath(absolutePath('.'), path) || '.';
  // These would start an option, or name the home folder.
  return /^[-~]/.test(relative) ? `./${relative}` : relative;
}
