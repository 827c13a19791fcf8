import type { TextFile, TextStore } from '../editor/text-store.ts';
import { fileEdited } from '../project/project.ts';
import { tellEditor } from './host.ts';

/** The files as the editor has them. Saving here changes its text, which the user then saves or undoes there. */
export class EditorStore implements TextStore {
  readonly id: string;
  private readonly unsaved = new Map<string, string>();
  private readonly awaited = new Map<number, (isMade: boolean) => void>();
  private lastId = 0;

  constructor(private readonly disk: TextStore) {
    this.id = `panel:${disk.id}`;
  }

  /** Takes the panel's own text for a file. Without one, the editor's counts again. */
  readonly draw = (file: string, text: string | undefined): void =>
    fileEdited(file, text ?? this.unsaved.get(file));

  textChanged(file: string, text: string | undefined): void {
    if (text === undefined) this.unsaved.delete(file);
    else this.unsaved.set(file, text);
  }

  editAnswered(id: number, isMade: boolean): void {
    this.awaited.get(id)?.(isMade);
    this.awaited.delete(id);
  }

  async readText(file: string): Promise<TextFile | undefined> {
    const saved = await this.disk.readText(file);
    return saved && withText(saved, this.unsaved.get(file) ?? saved.text);
  }

  async saveText(file: string, text: string, base: TextFile | undefined): Promise<TextFile | 'conflict'> {
    if (base?.version === undefined) return this.disk.saveText(file, text, base);
    const id = ++this.lastId;
    tellEditor({ type: 'edit', id, file, before: base.text, after: text });
    const isMade = await new Promise<boolean>((answer) => this.awaited.set(id, answer));
    return isMade ? withText(base, text) : 'conflict';
  }
}

/** Saving in the editor changes nothing that matters here, so the text is its own version. */
const withText = (file: TextFile, text: string): TextFile => ({ ...file, text, version: text });
