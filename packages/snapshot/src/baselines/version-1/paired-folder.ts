import { identityOf } from '../../cases/case.ts';
import { hashOf } from '../../hash.ts';
import { allIn, type Baseline, type Baselines, type NewBaseline } from '../baselines.ts';
import type { FolderFiles } from '../folder-files.ts';
import { RECORD_SUFFIX } from '../format.ts';
import { formatFrameFile, parseFrameFile } from './frame-file.ts';

const frameFileOf = (file: string): string => file.replace(/\.png$/i, RECORD_SUFFIX);

/** Version 1: each case has its own picture, and a frame file beside it. Nothing is held back for `save`. */
export class PairedFolder implements Baselines {
  readonly version = 1;

  constructor(private readonly folder: FolderFiles) {}

  files(): string[] {
    return this.folder
      .paths()
      .map((path) => path.toLowerCase())
      .filter((path) => path.endsWith(RECORD_SUFFIX))
      .map((path) => `${path.slice(0, -RECORD_SUFFIX.length)}.png`)
      .sort();
  }

  /** A copy under another name is not ours. */
  find(file: string): Baseline | undefined {
    const found = parseFrameFile(this.folder.text(frameFileOf(file)), frameFileOf(file));
    return found && identityOf(found) === identityOf({ file }) ? found : undefined;
  }

  png(file: string): Uint8Array | undefined {
    return this.folder.bytes(file);
  }

  pngHash(file: string): string | undefined {
    return this.folder.firstHash(file);
  }

  /** The picture goes first: if the run is cut short between the two, the next one draws and compares. */
  put(baseline: NewBaseline): void {
    const png = baseline.readPng();
    const contents: [string, string | Uint8Array][] = [
      [baseline.file, png],
      [frameFileOf(baseline.file), formatFrameFile(baseline, hashOf(png))],
    ];
    const changes = contents.filter(([path, content]) => !this.folder.holds(path, content));
    if (changes.length > 0) this.folder.checkWritable(...changes.map(([path]) => path));
    for (const [path, content] of changes) this.folder.write(path, content);
  }

  remove({ file, png }: Baseline): boolean {
    const isOurs = (this.folder.hash(file) ?? png) === png;
    if (isOurs) this.folder.remove(file);
    this.folder.remove(frameFileOf(file));
    return isOurs;
  }

  save(): void {}

  ownFiles(): [string, string][] {
    return allIn(this).flatMap(({ file, png }) => [
      [file, png],
      [frameFileOf(file), this.folder.hash(frameFileOf(file))!],
    ]);
  }
}
