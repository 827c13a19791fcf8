import type { Diagnostic } from '@boresight/base';
import { X } from 'lucide';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { IconButton } from '../ui/icon.tsx';
import type { Document } from './document.ts';
import type { Documents } from './documents.ts';

interface TabsProps {
  readonly documents: Documents;
  readonly shown: Document | undefined;
  readonly diagnostics: readonly Diagnostic[];
  onChoose(document: Document): void;
}

export function Tabs({ documents, shown, diagnostics, onChoose }: TabsProps): JSX.Element {
  const list = useRef<HTMLUListElement>(null);
  const all = documents.all.value;
  const faulty = new Set(
    diagnostics.filter((one) => one.severity === 'error').map((one) => one.location?.file),
  );

  useEffect(() => {
    list.current?.querySelector('.is-shown')?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [shown]);

  return (
    <ul ref={list} class="editor-tabs" aria-label="Open files">
      {all.map((document) => (
        <li key={document.file} class={document === shown ? 'is-shown' : undefined}>
          <button
            type="button"
            class={faulty.has(document.file) || document.outside.value ? 'is-error' : undefined}
            title={document.file}
            aria-current={document === shown}
            onClick={() => onChoose(document)}
          >
            {labelOf(document, all)}
          </button>
          {document.isEdited.value ? (
            <span
              class="editor-edited"
              role="img"
              aria-label="Edited"
              title="Save or discard the edits to close it"
            />
          ) : (
            <IconButton icon={X} label={`Close ${document.name}`} onClick={() => documents.close(document)} />
          )}
        </li>
      ))}
    </ul>
  );
}

/** Every addon has a config.cpp, so namesakes show their folders. */
function labelOf(document: Document, all: readonly Document[]): string {
  const hasNamesake = all.some((other) => other !== document && other.name === document.name);
  return hasNamesake ? document.file.split('/').slice(-2).join('/') : document.name;
}
