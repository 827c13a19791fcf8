import { fstatSync, lstatSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { joinPath } from '../../paths.ts';
import { absolutePath } from '../absolute-path.ts';
import { unlessUnreadable } from '../node-file-system.ts';
import { type FileContent, writeAll } from './change-disk.ts';
import { WritableFolder } from './writable-folder.ts';
import { explained } from './write-error.ts';

const STREAM_NAME = /^(\/dev\/(null|stdout|stderr|fd\/\d+)|nul)$/i;
const STANDARD_OUTPUT = 1;

const isStream = (path: string): boolean =>
  (STREAM_NAME.test(path) || unlessUnreadable(() => lstatSync(path).isFIFO())) ?? false;

/** A file that the user named for a command's output. Its own name keeps the letter case that was typed. */
export function writeNamedFile(typed: string, content: FileContent): void {
  if (isStream(typed)) {
    explained('write', typed, () => writeAll(typed, content));
    return;
  }
  const path = typed.replaceAll('\\', '/');
  const folder = new WritableFolder(absolutePath(dirname(path)));
  folder.write(joinPath(folder.path, basename(path)), content);
}

/** Node's own stream drops, without a word, what a full disk does not take of a write to a file. */
export function writeStandardOutput(text: string): void {
  const isFile = unlessUnreadable(() => fstatSync(STANDARD_OUTPUT).isFile());
  if (isFile) explained('write', 'standard output', () => writeAll(STANDARD_OUTPUT, text));
  else process.stdout.write(text);
}
