import { clamp } from '@boresight/base';
import type { JSX } from 'preact';
import { NumberField } from '../ui/number-field.tsx';

interface ChoiceProps<Key extends string> {
  readonly label: string;
  readonly value: string;
  /** The words for each choice. */
  readonly choices: Readonly<Record<Key, string | { readonly title: string }>>;
  readonly onChange: (key: Key) => void;
}

export function Choice<Key extends string>({
  label,
  value,
  choices,
  onChange,
}: ChoiceProps<Key>): JSX.Element {
  return (
    <select
      aria-label={label}
      title={label}
      value={value}
      onChange={(event) => onChange(event.currentTarget.value as Key)}
    >
      {Object.entries<string | { title: string }>(choices).map(([key, words]) => (
        <option key={key} value={key}>
          {typeof words === 'string' ? words : words.title}
        </option>
      ))}
    </select>
  );
}

interface AmountProps {
  readonly label: string;
  readonly value: number;
  readonly range: readonly [number, number];
  readonly unit?: string;
  readonly onChange: (value: number) => void;
}

/** A number that stays within its range, whatever is typed. */
export function Amount({ label, value, range, unit, onChange }: AmountProps): JSX.Element {
  return (
    <span class="monitor-amount" title={`${label}, from ${range[0]} to ${range[1]}`}>
      <NumberField label={label} value={value} onChange={(typed) => onChange(clamp(typed, ...range))} />
      {unit && <span class="muted">{unit}</span>}
    </span>
  );
}

export function Slider(props: AmountProps & { readonly step: number }): JSX.Element {
  const { label, value, range, step, onChange } = props;
  return (
    <div class="monitor-slider">
      <span>{label}</span>
      <Amount {...props} />
      <input
        type="range"
        aria-label={`${label} slider`}
        min={range[0]}
        max={range[1]}
        step={step}
        value={value}
        onInput={(event) => onChange(event.currentTarget.valueAsNumber)}
      />
    </div>
  );
}
