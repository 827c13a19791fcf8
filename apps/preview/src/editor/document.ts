import { encodeText, InputError } from '@boresight/base';
import { baseName } from '@boresight/workspace';
import { isolateHistory } from '@codemirror/commands';
import {
  EditorState,
  type Extension,
  type Text,
  type Transaction,
  type TransactionSpec,
} from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import { batch, computed, type Signal, signal } from '@preact/signals';
import { download } from '../ui/download.ts';
import { messageOf } from '../ui/toasts.tsx';
import type { Draft } from './drafts.ts';
import { changesBetween, toDoc, withLineEndsOf } from './text-changes.ts';
import type { TextFile, TextStore } from './text-store.ts';

/** One open file: its text and undo history, and how that stands to the disk. It needs no view. */
export class Document {
  readonly state: Signal<EditorState>;
  /** The file that the text was edited from. */
  readonly base: Signal<TextFile>;
  /** What is on disk instead of `base`, until the user has chosen between the two. */
  readonly outside = signal<TextFile | undefined>(undefined);
  /** Why the last save failed. */
  readonly fault = signal<string | undefined>(undefined);
  /** Set while the document is shown. */
  view: EditorView | undefined;

  private readonly doc = computed(() => this.state.value.doc);
  private readonly baseDoc = computed(() => toDoc(this.base.value.text));
  private readonly downloadedDoc = signal<Text | undefined>(undefined);
  /** Saves and reloads take turns, so that our own save is never taken for a change from outside. */
  private turn: Promise<unknown> = Promise.resolve();

  readonly isEdited = computed(() => !this.doc.value.eq(this.baseDoc.value));
  readonly isUnsaved = computed(() => this.isEdited.value && !this.downloadedDoc.value?.eq(this.doc.value));
  /** As it would be saved. */
  readonly text = computed(() => withLineEndsOf(this.base.value.text, this.doc.value));

  constructor(
    readonly file: string,
    base: TextFile,
    private readonly store: TextStore,
    extensions: Extension,
  ) {
    this.base = signal(base);
    this.state = signal(EditorState.create({ doc: toDoc(base.text), extensions }));
  }

  get name(): string {
    return baseName(this.file);
  }

  apply(transactions: readonly Transaction[]): void {
    this.view?.update(transactions);
    this.state.value = transactions.at(-1)!.state;
  }

  dispatch(spec: TransactionSpec): void {
    this.apply([this.state.peek().update(spec)]);
  }

  restore({ text, baseVersion }: Draft): void {
    const onDisk = this.base.peek();
    this.replaceText(text);
    if (baseVersion === onDisk.version || !this.isEdited.peek()) return;
    this.base.value = { ...onDisk, version: baseVersion };
    this.outside.value = onDisk;
  }

  /** Tells whether the text is now safe. What may not be written is downloaded. */
  save(): Promise<boolean> {
    return this.inTurn(async () => {
      this.fault.value = undefined;
      if (this.outside.peek()) return false;
      if (!this.base.peek().isWritable) return this.download();
      if (!this.isEdited.peek() && this.base.peek().version !== undefined) return true;

      const saved = await this.store.saveText(this.file, this.text.peek(), this.base.peek());
      if (saved === 'conflict') await this.compareWithDisk();
      else this.base.value = saved;
      return saved !== 'conflict' || !(this.isEdited.peek() || this.outside.peek());
    }).catch((error: unknown) => this.fail(error));
  }

  download(): boolean {
    try {
      download(this.name, new Blob([Uint8Array.from(encodeText(this.text.peek(), this.base.peek()))]));
      this.downloadedDoc.value = this.doc.peek();
      return true;
    } catch (error) {
      return this.fail(error);
    }
  }

  /** Where there is no disk to save to, a download is as safe as the text gets. */
  noteDownloaded(): void {
    if (!this.base.peek().isWritable) this.downloadedDoc.value = this.doc.peek();
  }

  /** Follows the disk, unless that would lose an edit. */
  async refresh(): Promise<void> {
    // Without a server there is no news, and a save compares again anyway.
    await this.inTurn(() => this.compareWithDisk()).catch(() => {});
  }

  /** Takes the text on disk. Undo brings the edits back. */
  revert(): void {
    this.adopt(this.outside.peek() ?? this.base.peek());
  }

  /** Saves over the outside change that the user was shown, and no later one. */
  overwrite(): Promise<boolean> {
    batch(() => {
      this.base.value = this.outside.peek() ?? this.base.peek();
      this.outside.value = undefined;
    });
    return this.save();
  }

  private async compareWithDisk(): Promise<void> {
    const onDisk = await this.store.readText(this.file);
    const base = this.base.peek();
    if (onDisk?.version === base.version) {
      this.outside.value = undefined;
      if (onDisk && onDisk.isWritable !== base.isWritable) this.base.value = onDisk;
    } else if (onDisk && (!this.isEdited.peek() || toDoc(onDisk.text).eq(this.doc.peek())))
      this.adopt(onDisk);
    else this.outside.value = onDisk ?? { ...base, version: undefined };
  }

  private adopt(file: TextFile): void {
    batch(() => {
      this.base.value = file;
      this.outside.value = undefined;
      this.fault.value = undefined;
      this.replaceText(file.text);
    });
  }

  private replaceText(text: string): void {
    const changes = changesBetween(this.doc.peek(), toDoc(text));
    this.dispatch({ changes, annotations: isolateHistory.of('full') });
  }

  private fail(error: unknown): false {
    const help = error instanceof InputError ? `. ${error.details.help}` : '';
    this.fault.value = messageOf(error) + help;
    return false;
  }

  private inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.turn.then(work);
    this.turn = result.catch(() => {});
    return result;
  }
}
