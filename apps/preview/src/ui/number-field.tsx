import type { JSX } from 'preact';
import { useState } from 'preact/hooks';

interface NumberFieldProps {
  readonly label: string;
  readonly value: number | undefined;
  readonly placeholder?: string;
  readonly onChange: (value: number) => void;
  /** Called when the field is left empty. */
  readonly onClear?: () => void;
}

const SIGNIFICANT_DIGITS = 5;
const MOST_DECIMALS = 4;

export function shortNumber(value: number): string {
  const short = Number.isInteger(value) ? value : Number(value.toPrecision(SIGNIFICANT_DIGITS));
  return String(Number(short.toFixed(MOST_DECIMALS)));
}

/** Reports each number as it is typed, and leaves the typed text alone until the focus moves on. */
export function NumberField({ label, value, placeholder, onChange, onClear }: NumberFieldProps): JSX.Element {
  const [typed, setTyped] = useState<string | undefined>(undefined);

  function take(field: HTMLInputElement): void {
    setTyped(field.value);
    if (Number.isFinite(field.valueAsNumber)) onChange(field.valueAsNumber);
  }

  function leave(): void {
    if (typed === '') onClear?.();
    setTyped(undefined);
  }

  return (
    <input
      type="number"
      step="any"
      aria-label={label}
      placeholder={placeholder}
      value={typed ?? (value === undefined ? '' : shortNumber(value))}
      onInput={(event) => take(event.currentTarget)}
      onBlur={leave}
    />
  );
}
