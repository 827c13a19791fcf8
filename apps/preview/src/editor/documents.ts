import { baseName, isInside } from '@boresight/workspace';
import { EVERY_PATH } from '@boresight/workspace/server-protocol';
import { computed, signal } from '@preact/signals';
import { codeExtensions } from './code/extensions.ts';
import { Document } from './document.ts';
import { keepDraft } from './draft-keeper.ts';
import { filesWithDrafts, readDraft, writeDraft } from './drafts.ts';
import type { Patch, Step } from './step.ts';
import { StepHistory } from './step-history.ts';
import type { TextFile, TextStore } from './text-store.ts';

/** Each click on the picture may open a file, so the oldest untouched ones are closed again. */
const MOST_TABS = 8;
const GONE: TextFile = { text: '', encoding: 'utf-8', hasBom: false, version: undefined, isWritable: true };

/** The open files of a project. They outlive the editor's panel, and can be edited and saved without it. */
export class Documents {
  readonly all = signal<readonly Document[]>([]);
  readonly active = signal<Document | undefined>(undefined);
  readonly unsaved = computed(() =>
    this.all.value.filter((one) => one.isUnsaved.value).map((one) => one.file),
  );

  private readonly openings = new Map<string, Promise<Document>>();
  private readonly stops = new Map<Document, () => void>();
  private readonly steps = new StepHistory((file) => this.open(file));

  /** `onEdit` gets the text to draw in place of a file's, or undefined once the disk is right again. */
  constructor(
    private readonly store: TextStore,
    private readonly onEdit: (file: string, text: string | undefined) => void,
  ) {
    // A draft that cannot be opened now stays for another time.
    for (const file of filesWithDrafts(store.id)) this.open(file).catch(() => {});
  }

  open(file: string): Promise<Document> {
    let opening = this.openings.get(file);
    if (!opening) {
      opening = this.read(file);
      this.openings.set(file, opening);
      opening.catch(() => this.openings.delete(file));
    }
    return opening;
  }

  /** An edited document stays open, since its text is being drawn. */
  close(document: Document): void {
    if (document.isEdited.peek()) return;
    const at = this.all.peek().indexOf(document);
    this.stops.get(document)?.();
    this.stops.delete(document);
    this.steps.forget(document);
    this.openings.delete(document.file);
    this.all.value = this.all.peek().filter((other) => other !== document);
    if (this.active.peek() === document) this.active.value = this.all.peek()[at] ?? this.all.peek().at(-1);
  }

  changedOutside(paths: readonly string[]): void {
    for (const document of this.all.peek()) {
      if (paths.some((path) => path === EVERY_PATH || isInside(path, document.file))) void document.refresh();
    }
  }

  /** Tells whether all is safe. If not, the active document shows why. */
  async saveAll(): Promise<boolean> {
    const unsaved = this.all.peek().filter((document) => document.isUnsaved.peek());
    const results = await Promise.all(unsaved.map((document) => document.save()));
    const failed = unsaved[results.indexOf(false)];
    if (failed) this.active.value = failed;
    return !failed;
  }

  /** For a change that is made again and again, as in a drag, and is to be one step to undo. */
  beginStep(): Step {
    return this.steps.begin();
  }

  /** One step to undo. False, with nothing changed, when the text is no longer what the patch was made for. */
  edit(patch: Patch): Promise<boolean> {
    return this.beginStep().apply(patch);
  }

  undo(): void {
    this.steps.undo(this.active.peek());
  }

  redo(): void {
    this.steps.redo(this.active.peek());
  }

  dispose(): void {
    for (const stop of this.stops.values()) stop();
    this.stops.clear();
  }

  private async read(file: string): Promise<Document> {
    const draft = readDraft(this.store.id, file);
    const base = (await this.store.readText(file)) ?? (draft && GONE);
    if (!base) throw new Error(`${baseName(file)} is not on disk. It may be packed, built in, or deleted.`);
    if (base.text.includes('\0')) throw new Error(`${baseName(file)} is not a text file.`);

    const document = new Document(file, base, this.store, codeExtensions(file, base.text));
    if (draft) document.restore(draft);
    if (draft && !document.isEdited.peek()) writeDraft(this.store.id, file, undefined);
    this.add(document);
    return document;
  }

  private add(document: Document): void {
    const stops = [keepDraft(this.store.id, document), this.reportEdits(document)];
    this.stops.set(document, () => {
      for (const stop of stops) stop();
    });
    const spare = this.all
      .peek()
      .find((other) => other !== this.active.peek() && !other.isEdited.peek() && !this.steps.holds(other));
    if (spare && this.all.peek().length >= MOST_TABS) this.close(spare);
    this.all.value = [...this.all.peek(), document];
    this.active.value ??= document;
  }

  private reportEdits(document: Document): () => void {
    let reported: string | undefined;
    return computed(() => (document.isEdited.value ? document.text.value : undefined)).subscribe((text) => {
      if (text !== reported) this.onEdit(document.file, text);
      reported = text;
    });
  }
}
