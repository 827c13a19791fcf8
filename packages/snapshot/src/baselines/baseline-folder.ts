import { readdirSync, rmdirSync, rmSync } from 'node:fs';
import { decodeText, InputError } from '@boresight/config';
import { joinPath, parentPath } from '@boresight/workspace';
import { nodeFileSystem } from '@boresight/workspace/node';
import { writeFileSync } from 'atomically';
import { identityOf } from '../cases/case.ts';
import type { FrameDigest } from '../digest/frame-digest.ts';
import { hashOf } from '../hash.ts';
import { type FrameFile, formatFrameFile, parseFrameFile } from './frame-file.ts';

const FRAME_SUFFIX = '.frame.json';

const frameFileOf = (file: string): string => file.replace(/\.png$/i, FRAME_SUFFIX);

/** The stored pictures. Files are found whatever their letter case, so that every system acts as Windows does. */
export class BaselineFolder {
  /** Paths from the folder as they are spelt on disk, by their lower case. */
  readonly #spellings = new Map<string, string>();

  constructor(private readonly folder: string) {
    if (nodeFileSystem.status(folder)?.isDirectory === false) {
      throw new InputError(`${folder} is a file, and so cannot hold baselines`);
    }
    const namesIn = (path: string): string[] =>
      nodeFileSystem.list(joinPath(folder, path))?.map(({ name }) => (path ? `${path}/${name}` : name)) ?? [];
    for (const path of namesIn('').flatMap((top) => [top, ...namesIn(top)])) {
      this.#spellings.set(path.toLowerCase(), path);
    }
  }

  /** The pictures that have a frame file, in lower case and in order. */
  files(): string[] {
    return [...this.#spellings.keys()]
      .filter((path) => path.endsWith(FRAME_SUFFIX))
      .map((path) => `${path.slice(0, -FRAME_SUFFIX.length)}.png`)
      .sort();
  }

  /** Throws if any baseline is of a newer version, so that none is changed. */
  checkVersions(): void {
    for (const file of this.files()) this.frameFile(file);
  }

  png(file: string): Uint8Array | undefined {
    return nodeFileSystem.read(this.#pathOf(file));
  }

  frameFile(file: string): FrameFile | undefined {
    const text = this.#text(frameFileOf(file));
    const found = text === undefined ? undefined : parseFrameFile(text, frameFileOf(file));
    return found && identityOf(found) === identityOf({ file }) ? found : undefined;
  }

  /** The picture goes first: if the run is cut short between the two, the next one draws and compares. */
  write(head: Omit<FrameFile, 'digest' | 'png'>, digest: FrameDigest, png: Uint8Array): void {
    const stored = this.png(head.file);
    if (!stored || Buffer.compare(stored, png) !== 0) this.#write(head.file, png);
    const text = formatFrameFile({ ...head, png: hashOf(png) }, digest);
    if (text !== this.#text(frameFileOf(head.file))) this.#write(frameFileOf(head.file), text);
  }

  /** Leaves a picture that is not the one we wrote, and then gives false. */
  remove({ file, png }: FrameFile): boolean {
    const stored = this.png(file);
    const isOurs = !stored || hashOf(stored) === png;
    if (isOurs) rmSync(this.#pathOf(file), { force: true });
    rmSync(this.#pathOf(frameFileOf(file)));
    const holder = parentPath(this.#pathOf(file));
    // The file system's own listing leaves out what it cannot read.
    if (holder !== this.folder && readdirSync(holder).length === 0) rmdirSync(holder);
    return isOurs;
  }

  /** Git may have changed the line ends. */
  #text(path: string): string | undefined {
    const bytes = nodeFileSystem.read(this.#pathOf(path));
    return bytes && decodeText(bytes).text.replaceAll('\r\n', '\n');
  }

  #write(path: string, content: string | Uint8Array): void {
    writeFileSync(this.#pathOf(path), content, { fsync: false });
  }

  #pathOf(path: string): string {
    const spelt = (one: string): string => this.#spellings.get(one.toLowerCase()) ?? one;
    return joinPath(this.folder, spelt(path.replace(/^[^/]+(?=\/)/, spelt)));
  }
}
