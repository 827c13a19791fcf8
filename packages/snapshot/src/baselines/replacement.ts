import { joinPath } from '@boresight/workspace';
import { nodeFileSystem, WritableFolder, type Writer } from '@boresight/workspace/node';
import * as z from 'zod/mini';
import type { Baselines } from './baselines.ts';
import { FolderFiles } from './folder-files.ts';
import { parseJson } from './format.ts';

const DRAFT_FOLDER = '.migration';
const READY_FILE = 'ready.json';
const NOTE_FILE = 'README.txt';
const NOTE = 'A migration of these baselines was cut short. `boresight test --migrate` finishes it.\n';

const readySchema = z.object({
  version: z.literal(1),
  replaces: z.array(z.tuple([z.string().check(z.regex(/\.(png|frame\.json)$/i)), z.string()])),
});

/**
 * Replaces all the baselines of a folder, so that at any moment one whole set is there. The new set is
 * drafted in a subfolder. From when that is marked ready until it has been copied up, runs read the draft.
 */
export class Replacement {
  readonly draftFolder: string;

  constructor(
    private readonly folder: string,
    private readonly writer?: Writer,
  ) {
    this.draftFolder = joinPath(folder, DRAFT_FOLDER);
  }

  isReady(): boolean {
    return this.readMark() !== undefined;
  }

  /** Gives the empty draft. */
  start(): FolderFiles {
    this.finish();
    this.guard().write(joinPath(this.draftFolder, NOTE_FILE), NOTE);
    return this.draft();
  }

  markReady(old: Baselines): void {
    const mark = JSON.stringify({ version: 1, replaces: old.ownFiles() });
    this.guard().write(joinPath(this.draftFolder, READY_FILE), mark, { flush: true });
  }

  /** Puts a ready draft in place, and drops any other. Each step may be done again. */
  finish(): void {
    if (!nodeFileSystem.status(joinPath(this.draftFolder, NOTE_FILE))) return;
    const draft = this.draft();
    const drafted = draft
      .paths()
      .filter((path) => path !== READY_FILE && path !== NOTE_FILE)
      .filter((path) => !nodeFileSystem.status(draft.pathOf(path))?.isDirectory);
    const mark = this.readMark();
    if (mark) {
      const files = new FolderFiles(this.folder, this.writer);
      for (const [path, hash] of mark.replaces) if (files.hash(path) === hash) files.remove(path);
      for (const path of drafted) files.write(path, draft.bytes(path)!);
    }
    for (const path of [READY_FILE, ...drafted, NOTE_FILE]) this.guard().remove(draft.pathOf(path));
  }

  private readMark(): z.infer<typeof readySchema> | undefined {
    const bytes = nodeFileSystem.read(joinPath(this.draftFolder, READY_FILE));
    return bytes && readySchema.safeParse(parseJson(new TextDecoder().decode(bytes))).data;
  }

  private draft(): FolderFiles {
    return new FolderFiles(this.draftFolder, this.writer);
  }

  private guard(): WritableFolder {
    return new WritableFolder(this.folder, this.writer);
  }
}
