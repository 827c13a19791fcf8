import { groupsOf } from '@boresight/base';
import { identityOf } from '../../cases/case.ts';
import { hashOf } from '../../hash.ts';
import type { FolderFiles } from '../folder-files.ts';
import { namePictures, namesakeOf } from './name-pictures.ts';
import type { Entry } from './page-file.ts';

/** An entry that is about to be written, and has no picture in the folder yet. */
export interface Draft extends Omit<Entry, 'picture' | 'png'> {
  readPng(): Uint8Array;
}

export interface Placement {
  /** Of every case that the folder will hold. */
  readonly entries: readonly Entry[];
  readonly writes: ReadonlyMap<string, () => Uint8Array>;
  readonly removals: readonly string[];
}

/** Works out how the folder's pictures must change so that each distinct one is there once. It changes nothing. */
export function placePictures(
  folder: FolderFiles,
  before: ReadonlyMap<string, Entry>,
  drafts: ReadonlyMap<string, Draft>,
  removed: ReadonlySet<string>,
): Placement {
  const sound = soundPictures(folder, [...before.values()]);
  const pictureOf = ({ picture }: Entry): Entry | undefined => sound.get(picture.toLowerCase());
  const canStay = (entry: Entry): boolean => (pictureOf(entry) ?? entry).pixels === entry.pixels;
  // A renamed vehicle's pictures should not lie under its old name for ever.
  const isOrphaned = (entry: Entry): boolean =>
    removed.has(namesakeOf(entry.picture)) && pictureOf(entry)?.pixels === entry.pixels;

  const staying: Entry[] = [];
  const pending = new Map(drafts);
  for (const [id, entry] of before) {
    if (removed.has(id)) continue;
    const draft = drafts.get(id);
    if (isOrphaned(entry) && (draft ?? entry).pixels === entry.pixels) {
      const png = folder.bytes(entry.picture)!;
      pending.set(id, { ...(draft ?? entry), readPng: () => png });
    } else if (!draft || (draft.pixels === entry.pixels && canStay(entry))) staying.push(entry);
  }

  const held = new Map(staying.filter(canStay).map(({ pixels, picture }) => [pixels, picture]));
  const newcomers = [...pending]
    .filter(([, { pixels }]) => !held.has(pixels))
    .map(([id, draft]) => {
      const former = before.get(id)?.picture;
      return { ...draft, formerPicture: former && !removed.has(namesakeOf(former)) ? former : undefined };
    });
  const isSpare = (path: string): boolean =>
    !before.has(path.toLowerCase()) && !drafts.has(path.toLowerCase()) && !folder.bytes(path);
  const named = namePictures(newcomers, staying.map(pictureIn), isSpare);

  const writes = new Map<string, () => Uint8Array>();
  const placed = groupsOf([...pending.values()], ({ pixels }) => pixels).flatMap((alike) => {
    const { pixels, readPng } = alike[0]!;
    const picture = held.get(pixels) ?? named.get(pixels)!;
    const there = sound.get(picture.toLowerCase());
    if (there?.pixels !== pixels) writes.set(picture, readPng);
    const png = there?.pixels === pixels ? there.png : hashOf(readPng());
    return alike.map(({ readPng: _, ...draft }): Entry => ({ ...draft, picture, png }));
  });

  const entries = [...staying.filter((entry) => !pending.has(identityOf(entry))), ...placed];
  const used = new Set(entries.map(({ picture }) => picture.toLowerCase()));
  const removals = [...sound].flatMap(([path, { picture }]) => (used.has(path) ? [] : picture));
  return { entries, writes, removals };
}

const pictureIn = ({ picture }: Entry): string => picture;

/** The pictures that are as we wrote them, by their path in lower case, each with an entry that says so. */
function soundPictures(folder: FolderFiles, entries: readonly Entry[]): Map<string, Entry> {
  return new Map(
    groupsOf(entries, ({ picture }) => picture.toLowerCase()).flatMap((users) => {
      const hash = folder.hash(users[0]!.picture);
      const witness = users.find(({ png }) => png === hash);
      return witness ? [[witness.picture.toLowerCase(), witness]] : [];
    }),
  );
}
