import { signal } from '@preact/signals';
import { X } from 'lucide';
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { IconButton } from './icon.tsx';

const shown = signal<{ title: string; content: ComponentChildren } | undefined>(undefined);

export function openDialog(title: string, content: ComponentChildren): void {
  shown.value = { title, content };
}

export function closeDialog(): void {
  shown.value = undefined;
}

export function DialogHost(): JSX.Element | null {
  return shown.value ? <Dialog title={shown.value.title}>{shown.value.content}</Dialog> : null;
}

function Dialog({ title, children }: { title: string; children: ComponentChildren }): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current!.showModal(), []);
  return (
    <dialog ref={dialog} class="dialog" aria-label={title} onClose={closeDialog}>
      <header class="row">
        <h2 class="spacer">{title}</h2>
        <IconButton icon={X} label="Close" onClick={closeDialog} />
      </header>
      {children}
    </dialog>
  );
}
