import { type Diagnostic, groupsOf } from '@boresight/base';
import { identityOf } from '../../cases/case.ts';
import type { FrameDigest } from '../../digest/frame-digest.ts';
import type { Baseline, Baselines, NewBaseline } from '../baselines.ts';
import type { FolderFiles } from '../folder-files.ts';
import { elementsOf, idOfPart, partSchema, partsOf } from './digest-parts.ts';
import { type Entry, formatPageFile, isPageFile, pageFileOf, parsePageFile } from './page-file.ts';
import { type Draft, placePictures } from './place-pictures.ts';

/** Version 2: cases share pictures and the parts of their digests. Changes are held back until `save`. */
export class SharedFolder implements Baselines {
  readonly version = 2;
  /** Of the page files that cannot be read. */
  readonly faults: Diagnostic[] = [];
  private readonly pageFiles: string[] = [];
  private readonly entries = new Map<string, Entry>();
  private readonly picturesInUse = new Set<string>();
  private readonly parts = new Map<string, unknown[]>();
  private readonly drafts = new Map<string, Draft>();
  private readonly removed = new Set<string>();

  constructor(private readonly folder: FolderFiles) {
    for (const path of folder.paths().filter(isPageFile)) {
      const entries = parsePageFile(folder.text(path), path);
      if (entries) this.pageFiles.push(path);
      else this.faults.push(damaged(folder.pathOf(path)));
      // A copy under another name is not ours.
      for (const entry of entries ?? []) {
        if (pageFileOf(entry).toLowerCase() === path.toLowerCase()) this.add(entry);
      }
    }
  }

  files(): string[] {
    return [...this.entries.keys()].sort();
  }

  find(file: string): Baseline | undefined {
    const entry = this.entries.get(identityOf({ file }));
    return entry && { ...entry, digest: () => this.digestOf(entry) };
  }

  png(file: string): Uint8Array | undefined {
    const picture = this.pictureOf(file);
    return picture === undefined ? undefined : this.folder.bytes(picture);
  }

  pngHash(file: string): string | undefined {
    const picture = this.pictureOf(file);
    return picture === undefined ? undefined : this.folder.firstHash(picture);
  }

  put({ digest, pixels = '', ...facts }: NewBaseline): void {
    const parts =
      digest &&
      partsOf(digest.elements).map((part) => {
        const id = idOfPart(part);
        this.parts.set(id, part);
        return id;
      });
    this.drafts.set(identityOf(facts), { ...facts, pixels, properties: digest?.picture, parts, defines: {} });
  }

  remove({ file, png }: Baseline): boolean {
    const id = identityOf({ file });
    this.removed.add(id);
    return (this.folder.hash(this.entries.get(id)!.picture) ?? png) === png;
  }

  /** Pictures go first: if this is cut short, the next run finds them other than recorded, and compares them. */
  save(): void {
    if (this.drafts.size + this.removed.size === 0) return;
    const { folder } = this;
    const { entries, writes, removals } = placePictures(folder, this.entries, this.drafts, this.removed);
    const pages = groupsOf(this.withDefinitions(entries), (entry) => pageFileOf(entry).toLowerCase());
    const texts = pages
      .map((page) => [pageFileOf(page[0]!), formatPageFile(page)] as const)
      .filter(([path, text]) => !folder.holds(path, text));
    const pathsOf = (some: readonly Entry[]): Set<string> =>
      new Set(some.map((entry) => pageFileOf(entry).toLowerCase()));
    const wanted = pathsOf(entries);
    const emptied = [...pathsOf([...this.entries.values()])].filter((path) => !wanted.has(path));

    folder.checkWritable(...writes.keys(), ...texts.map(([path]) => path));
    for (const [path, readPng] of writes) folder.write(path, readPng());
    for (const [path, text] of texts) folder.write(path, text);
    for (const path of [...emptied, ...removals]) folder.remove(path);
  }

  ownFiles(): [string, string][] {
    return [
      ...new Map([...this.entries.values()].map(({ picture, png }) => [picture, png])),
      ...this.pageFiles.map((path): [string, string] => [path, this.folder.hash(path)!]),
    ];
  }

  private pictureOf(file: string): string | undefined {
    const id = identityOf({ file });
    return this.entries.get(id)?.picture ?? (this.picturesInUse.has(id) ? undefined : file);
  }

  private add(entry: Entry): void {
    this.entries.set(identityOf(entry), entry);
    this.picturesInUse.add(entry.picture.toLowerCase());
    for (const [id, part] of Object.entries(entry.defines)) this.parts.set(id, part);
  }

  /** A merge may have taken a part away. The next update brings it back. */
  private digestOf({ properties, parts: ids }: Entry): FrameDigest | undefined {
    const parts = ids?.map((id) => partSchema.safeParse(this.parts.get(id)).data);
    if (!properties || !parts?.every((part) => part !== undefined)) return undefined;
    return { picture: properties, elements: parts.flatMap(elementsOf) };
  }

  /**
   * In order. A part stays with the case that defines it for as long as any case uses it, so that a change
   * to one case rewrites no other. A new part goes to its first user.
   */
  private withDefinitions(unsorted: readonly Entry[]): Entry[] {
    const entries = unsorted.toSorted((a, b) => (identityOf(a) < identityOf(b) ? -1 : 1));
    const homeless = new Set(entries.flatMap(({ parts = [] }) => parts).filter((id) => this.parts.has(id)));
    const claim = (ids: readonly string[]): string[] => ids.filter((id) => homeless.delete(id));
    const kept = entries.map((entry) =>
      claim(Object.keys(this.entries.get(identityOf(entry))?.defines ?? {})),
    );
    return entries.map((entry, at) => {
      const { parts = [] } = entry;
      const own = new Set([...kept[at]!, ...claim(parts)]);
      const ids = [...new Set([...parts, ...own])].filter((id) => own.has(id));
      return { ...entry, defines: Object.fromEntries(ids.map((id) => [id, this.parts.get(id)!])) };
    });
  }
}

const damaged = (file: string): Diagnostic => ({
  code: 'damaged-baseline',
  severity: 'warning',
  message: `${file} is damaged, so its cases are known only by the pictures that bear their names`,
  help: 'After a conflict, take either side. Then look at what test reports, and run it with --update.',
});
