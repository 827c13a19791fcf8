import { unifiedMergeView } from '@codemirror/merge';
import { Compartment, type Extension, type StateEffect } from '@codemirror/state';
import { toDoc } from '../text-changes.ts';

const slot = new Compartment();

export const comparison: Extension = slot.of([]);

/** Shows where another text differs, each place with a button to take it over. Undefined ends that. */
export function compareWith(text: string | undefined): StateEffect<unknown> {
  if (text === undefined) return slot.reconfigure([]);
  return slot.reconfigure(
    unifiedMergeView({ original: toDoc(text), gutter: false, mergeControls: chunkButton }),
  );
}

function chunkButton(type: 'accept' | 'reject', action: (event: MouseEvent) => void): HTMLElement {
  const button = document.createElement('button');
  button.className = 'editor-chunk-button';
  button.textContent = type === 'accept' ? 'Mine' : 'The disk’s';
  button.addEventListener('click', action);
  return button;
}
