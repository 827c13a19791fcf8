import { decodeText, InputError } from '@boresight/base';
import { joinPath } from '@boresight/workspace';
import { nodeFileSystem, WritableFolder, type Writer } from '@boresight/workspace/node';
import { hashOf } from '../hash.ts';

/** The files in a folder and its subfolders, found whatever their letter case, as on Windows. */
export class FolderFiles {
  /** Paths from the folder as they are spelt on disk, by their lower case. */
  private readonly spellings = new Map<string, string>();
  private readonly firstHashes = new Map<string, string | undefined>();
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

  /** What there was when the folder was opened, subfolders included, in order. */
  paths(): string[] {
    return [...this.spellings.keys()].sort().map((path) => this.spellings.get(path)!);
  }

  bytes(path: string): Uint8Array | undefined {
    return nodeFileSystem.read(this.pathOf(path));
  }

  hash(path: string): string | undefined {
    const bytes = this.bytes(path);
    return bytes && hashOf(bytes);
  }

  /** Reads the file only once, unless we change it. */
  firstHash(path: string): string | undefined {
    const id = path.toLowerCase();
    if (!this.firstHashes.has(id)) this.firstHashes.set(id, this.hash(path));
    return this.firstHashes.get(id);
  }

  /** Git may have changed the line ends. */
  text(path: string): string | undefined {
    const bytes = this.bytes(path);
    return bytes && decodeText(bytes).text.replaceAll('\r\n', '\n');
  }

  /** Throws if the folder, or one of these files, may not be changed. */
  checkWritable(...paths: readonly string[]): void {
    this.folder.check(...paths.map((path) => this.pathOf(path)));
  }

  holds(path: string, content: string | Uint8Array): boolean {
    return typeof content === 'string' ? this.text(path) === content : this.hash(path) === hashOf(content);
  }

  write(path: string, content: string | Uint8Array): void {
    this.firstHashes.delete(path.toLowerCase());
    if (!this.holds(path, content)) this.folder.write(this.pathOf(path), content);
  }

  remove(path: string): void {
    this.firstHashes.delete(path.toLowerCase());
    this.folder.remove(this.pathOf(path));
  }

  pathOf(path: string): string {
    const spelt = (one: string): string => this.spellings.get(one.toLowerCase()) ?? one;
    return joinPath(this.folder.path, spelt(path.replace(/^[^/]+(?=\/)/, spelt)));
  }
}
