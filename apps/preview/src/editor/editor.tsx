import type { Diagnostic } from '@boresight/base';
import { useSignal } from '@preact/signals';
import { Download, ExternalLink, FileCode, RotateCcw, Save } from 'lucide';
import type { JSX } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import { Empty } from '../ui/empty.tsx';
import { Icon, IconButton } from '../ui/icon.tsx';
import { messageOf, notify, notifyOfError } from '../ui/toasts.tsx';
import { jumpTo } from './code/jump.ts';
import { CodeView } from './code-view.tsx';
import type { Document } from './document.ts';
import type { Documents } from './documents.ts';
import type { HelpContext, Language } from './help/context.ts';
import { Notice } from './notice.tsx';
import { Tabs } from './tabs.tsx';
import './editor.css';

interface SourcePlace {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

type OpenInEditor = (file: string, line: number, column: number) => Promise<void>;

interface EditorProps {
  readonly documents: Documents;
  /** Shown whenever it is a new object. The focus stays where it is. */
  readonly place?: SourcePlace | undefined;
  /** Of all files. */
  readonly diagnostics: readonly Diagnostic[];
  readonly language: Language;
  readonly onOpenInEditor?: OpenInEditor | undefined;
}

export function Editor({
  documents,
  place,
  diagnostics,
  language,
  onOpenInEditor,
}: EditorProps): JSX.Element {
  const unopened = useSignal<string | undefined>(undefined);
  const document = unopened.value === undefined ? documents.active.value : undefined;
  const help = useMemo(() => helpIn(documents, language), [documents, language]);

  useEffect(() => {
    if (!place) return undefined;
    let isWanted = true;
    documents.open(place.file).then(
      (opened) => {
        if (!isWanted) return;
        unopened.value = undefined;
        documents.active.value = opened;
        jumpTo(opened, place);
      },
      (error: unknown) => {
        if (isWanted) unopened.value = messageOf(error);
      },
    );
    return () => {
      isWanted = false;
    };
  }, [documents, place]);

  function choose(chosen: Document): void {
    unopened.value = undefined;
    documents.active.value = chosen;
  }

  return (
    <section class="editor" aria-label="Editor">
      {documents.all.value.length > 0 && (
        <header class="editor-bar">
          <Tabs documents={documents} shown={document} diagnostics={diagnostics} onChoose={choose} />
          {document && <Actions document={document} onOpenInEditor={onOpenInEditor} />}
        </header>
      )}
      {document ? (
        <>
          <Notice document={document} onClose={() => documents.close(document)} />
          <CodeView key={document.file} document={document} diagnostics={diagnostics} help={help} />
        </>
      ) : (
        <Empty icon={FileCode} title={unopened.value ? 'There is no source to show' : 'No file is open'}>
          <p>{unopened.value ?? 'Click anything in the picture to edit the class that draws it.'}</p>
        </Empty>
      )}
    </section>
  );
}

const helpIn = (documents: Documents, language: Language): Omit<HelpContext, 'file'> => ({
  language,
  show(place) {
    documents.open(place.file).then((opened) => {
      documents.active.value = opened;
      jumpTo(opened, place);
      // Another file's view is made at the next render.
      requestAnimationFrame(() => opened.view?.focus());
    }, notifyOfError);
  },
  async edit(patch) {
    if (!(await documents.edit(patch))) notify('The text has changed meanwhile. Try again.');
    documents.active.peek()?.view?.focus();
  },
});

function Actions(props: { document: Document; onOpenInEditor: OpenInEditor | undefined }): JSX.Element {
  const { document, onOpenInEditor } = props;
  const { encoding, hasBom, isWritable } = document.base.value;
  const { doc, selection } = document.state.value;
  const line = doc.lineAt(selection.main.head);
  const column = selection.main.head - line.from + 1;
  const isUnsaved = document.isUnsaved.value;

  return (
    <div class="row">
      <span class="editor-status">
        {line.number}:{column} · {encoding.toUpperCase()}
        {hasBom && ' BOM'}
      </span>
      {onOpenInEditor && (
        <IconButton
          icon={ExternalLink}
          label="Open in my editor"
          onClick={() => onOpenInEditor(document.file, line.number, column).catch(notifyOfError)}
        />
      )}
      <IconButton
        icon={RotateCcw}
        label="Discard the edits to this file"
        disabled={!document.isEdited.value}
        onClick={() => document.revert()}
      />
      <button
        type="button"
        class={isUnsaved ? 'button primary' : 'button'}
        title={isWritable ? 'Save (Ctrl+S)' : 'This file cannot be written to, so download a copy (Ctrl+S)'}
        disabled={isWritable && !isUnsaved}
        onClick={() => document.save()}
      >
        <Icon of={isWritable ? Save : Download} />
        {isWritable ? 'Save' : 'Download'}
      </button>
    </div>
  );
}
