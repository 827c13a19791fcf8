import { clamp } from '@boresight/base';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';

interface CodeLineProps {
  readonly label: string;
  /** Earlier lines, which the arrow keys bring back. */
  readonly history?: readonly string[];
  readonly onEnter: (code: string) => void;
}

const HISTORY_STEPS = new Map([
  ['ArrowUp', 1],
  ['ArrowDown', -1],
]);

/** A field for one line of SQF, which Enter sends and clears. */
export function CodeLine({ label, history = [], onEnter }: CodeLineProps): JSX.Element {
  const linesBack = useRef(0);

  function takeKey(event: KeyboardEvent, field: HTMLInputElement): void {
    const step = HISTORY_STEPS.get(event.key);
    if (step && history.length > 0) {
      event.preventDefault();
      linesBack.current = clamp(linesBack.current + step, 0, history.length);
      field.value = history[history.length - linesBack.current] ?? '';
    } else if (event.key === 'Enter' && !event.isComposing && field.value.trim() !== '') {
      onEnter(field.value.trim());
      field.value = '';
      linesBack.current = 0;
    }
  }

  return (
    <input
      type="text"
      class="code-line"
      aria-label={label}
      placeholder={label}
      spellcheck={false}
      autocomplete="off"
      onKeyDown={(event) => takeKey(event, event.currentTarget)}
    />
  );
}
