import { decodeText, InputError } from '@boresight/base';
import { joinPath } from '@boresight/workspace';
import { nodeFileSystem, WritableFolder, type Writer } from '@boresight/workspace/node';
import { identityOf } from '../cases/case.ts';
import type { FrameDigest } from '../digest/frame-digest.ts';
import { hashOf } from '../hash.ts';
import { type FrameFile, formatFrameFile, parseFrameFile } from './frame-file.ts';

const FRAME_SUFFIX = '.frame.json';

const frameFileOf = (file: string): string => file.replace(/\.png$/i, FRAME_SUFFIX);

/** The stored pictures. Files are found whatever their letter case, so that every system acts as Windows does. */
export class BaselineFolder {
  /** Paths from the folder as they are spelt on disk, by their lower case. */
  private readonly spellings = new Map<string, string>();
  private readonly folder: WritableFolder;

  constructor(folder: string, writer?: Writer) {
    this.folder = new WritableFolder(folder, writer);
    if (nodeFileSystem.status(folder)?.isDirectory === false) {
      throw new InputError(`${folder} is a file, and so cannot hold baselines`);
    }
    const namesIn = (path: string): string[] =>
      nodeFileSystem.list(joinPath(folder, path))?.map(({ name }) => (path ? `${path}/${name}` : name)) ?? [];
    for (const path of namesIn('').flatMap((top) => [top, ...namesIn(top)])) {
      this.spellings.set(path.toLowerCase(), path);
    }
  }

  /** The pictures that have a frame file, in lower case and in order. */
  files(): string[] {
    return [...this.spellings.keys()]
      .filter((path) => path.endsWith(FRAME_SUFFIX))
      .map((path) => `${path.slice(0, -FRAME_SUFFIX.length)}.png`)
      .sort();
  }

  /** Whether it has a baseline of ours, or one that `isWanted`. */
  holdsAny(isWanted: (known: FrameFile) => boolean = () => true): boolean {
    return this.files().some((file) => {
      const known = this.frameFile(file);
      return known !== undefined && isWanted(known);
    });
  }

  /** Throws if the folder is one that may not be changed. */
  checkWritable(): void {
    this.folder.check();
  }

  /** Throws if any baseline is of a newer version, so that none is changed. */
  checkVersions(): void {
    for (const file of this.files()) this.frameFile(file);
  }

  png(file: string): Uint8Array | undefined {
    return nodeFileSystem.read(this.pathOf(file));
  }

  frameFile(file: string): FrameFile | undefined {
    const text = this.text(frameFileOf(file));
    const found = text === undefined ? undefined : parseFrameFile(text, frameFileOf(file));
    return found && identityOf(found) === identityOf({ file }) ? found : undefined;
  }

  /** The picture goes first: if the run is cut short between the two, the next one draws and compares. */
  write(head: Omit<FrameFile, 'digest' | 'png'>, digest: FrameDigest, png: Uint8Array): void {
    const stored = this.png(head.file);
    const text = formatFrameFile({ ...head, png: hashOf(png) }, digest);
    const changes = new Map<string, string | Uint8Array>();
    if (!stored || Buffer.compare(stored, png) !== 0) changes.set(this.pathOf(head.file), png);
    if (text !== this.text(frameFileOf(head.file))) changes.set(this.pathOf(frameFileOf(head.file)), text);
    if (changes.size > 0) this.folder.check(...changes.keys());
    for (const [file, content] of changes) this.folder.write(file, content);
  }

  /** Leaves a picture that is not the one we wrote, and then gives false. */
  remove({ file, png }: FrameFile): boolean {
    const stored = this.png(file);
    const isOurs = !stored || hashOf(stored) === png;
    if (isOurs) this.folder.remove(this.pathOf(file));
    this.folder.remove(this.pathOf(frameFileOf(file)));
    return isOurs;
  }

  /** Git may have changed the line ends. */
  private text(path: string): string | undefined {
    const bytes = nodeFileSystem.read(this.pathOf(path));
    return bytes && decodeText(bytes).text.replaceAll('\r\n', '\n');
  }

  private pathOf(path: string): string {
    const spelt = (one: string): string => this.spellings.get(one.toLowerCase()) ?? one;
    return joinPath(this.folder.path, spelt(path.replace(/^[^/]+(?=\/)/, spelt)));
  }
}
