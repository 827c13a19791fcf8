import type { JSX } from 'preact';
import { useState } from 'preact/hooks';

interface TextInputProps {
  readonly label: string;
  readonly value: string;
  readonly placeholder?: string | undefined;
  readonly class?: string;
  /** On Enter, or when the focus leaves, if the text has changed. */
  readonly onCommit: (text: string) => void;
}

/** Leaves typed text alone while its value changes underneath. Escape gives the typing up. */
export function TextInput({ label, value, onCommit, ...rest }: TextInputProps): JSX.Element {
  const [typed, setTyped] = useState<string | undefined>(undefined);

  function leave({ value: text }: HTMLInputElement): void {
    setTyped(undefined);
    if (typed !== undefined && text !== value) onCommit(text);
  }

  return (
    <input
      {...rest}
      aria-label={label}
      spellcheck={false}
      value={typed ?? value}
      onFocus={({ currentTarget }) => currentTarget.select()}
      onInput={({ currentTarget }) => setTyped(currentTarget.value)}
      onBlur={({ currentTarget }) => leave(currentTarget)}
      onKeyDown={({ key, currentTarget }) => {
        if (key === 'Escape') currentTarget.value = value;
        if (key === 'Enter' || key === 'Escape') currentTarget.blur();
      }}
    />
  );
}

interface NumberInputProps {
  readonly label: string;
  readonly value: number | string | undefined;
  readonly fallback?: number | string | undefined;
  /** Text that is no number is given as it is, since configs take arithmetic. Nothing for an empty field. */
  readonly onCommit: (value: number | string | undefined) => void;
}

export const shownValue = (value: number | string | undefined): string =>
  typeof value === 'number' ? String(Number(value.toPrecision(6))) : (value ?? '');

export function typedValue(text: string): number | string | undefined {
  const trimmed = text.trim();
  // Many keyboards have a comma beside the digits.
  const number = Number(trimmed.replace(/^(-?\d*),(\d+)$/, '$1.$2'));
  return trimmed === '' ? undefined : Number.isFinite(number) ? number : trimmed;
}

export function NumberInput({ label, value, fallback, onCommit }: NumberInputProps): JSX.Element {
  return (
    <TextInput
      label={label}
      value={shownValue(value)}
      placeholder={shownValue(fallback)}
      onCommit={(text) => onCommit(typedValue(text))}
    />
  );
}
