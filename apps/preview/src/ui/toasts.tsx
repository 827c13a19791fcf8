import { signal } from '@preact/signals';
import type { JSX } from 'preact';

interface Toast {
  readonly text: string;
  readonly isError: boolean;
}

const SHOWN_MS = 4000;
const ERROR_SHOWN_MS = 9000;

const toasts = signal<readonly Toast[]>([]);

function show(toast: Toast): void {
  toasts.value = [...toasts.peek().filter(({ text }) => text !== toast.text), toast];
  const remove = (): void => {
    toasts.value = toasts.value.filter((other) => other !== toast);
  };
  setTimeout(remove, toast.isError ? ERROR_SHOWN_MS : SHOWN_MS);
}

export const notify = (text: string): void => show({ text, isError: false });

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

export const notifyOfError = (error: unknown): void => show({ text: messageOf(error), isError: true });

export function Toasts(): JSX.Element {
  return (
    <div class="toasts" role="status">
      {toasts.value.map(({ text, isError }) => (
        <p key={text} class={isError ? 'toast is-error' : 'toast'}>
          {text}
        </p>
      ))}
    </div>
  );
}
