import { clamp } from '@boresight/base';
import { linearToSrgb, srgbToLinear } from '@boresight/graphics';
import type { Field, FieldValue } from '@boresight/language/edits';
import type { JSX } from 'preact';
import { NumberInput, shownValue, TextInput, typedValue } from './inputs.tsx';

export interface FieldInputProps {
  readonly field: Field;
  /** `isFinal` is false while a slider or a colour picker is still being moved. */
  readonly onSet: (value: FieldValue | undefined, isFinal?: boolean) => void;
}

const itemsOf = (value: FieldValue | undefined): readonly (number | string)[] =>
  typeof value === 'object' ? value : [];
const scalarOf = (value: FieldValue | undefined): number | string | undefined =>
  typeof value === 'object' ? undefined : value;

/** The control that suits a property's type. */
export function FieldInput(props: FieldInputProps): JSX.Element {
  const { field, onSet } = props;
  const { name, type } = field;
  const [value, fallback] = [scalarOf(field.value), scalarOf(field.fallback)];
  if (field.choices) return <Choices {...props} />;
  switch (type) {
    case 'color':
    case 'linear color':
      return <Color {...props} />;
    case 'numbers':
      return <Numbers {...props} />;
    case 'list': {
      const typedList = (text: string): FieldValue =>
        text.split(/[,;\s]+/).flatMap((item) => typedValue(item) ?? []);
      const text = itemsOf(field.value).map(shownValue).join(', ');
      return (
        <TextInput
          label={name}
          value={text}
          onCommit={(typed) => onSet(typed.trim() ? typedList(typed) : undefined)}
        />
      );
    }
    case 'boolean':
      return (
        <input
          type="checkbox"
          aria-label={name}
          checked={Boolean(value ?? fallback)}
          indeterminate={(value ?? fallback) === undefined}
          onChange={({ currentTarget }) => onSet(Number(currentTarget.checked))}
        />
      );
    case 'text':
      return (
        <TextInput
          label={name}
          value={shownValue(value)}
          placeholder={shownValue(fallback)}
          onCommit={onSet}
        />
      );
    default:
      return (
        <>
          {name === 'alpha' && <Slider {...props} />}
          <NumberInput label={name} value={value} fallback={fallback} onCommit={onSet} />
        </>
      );
  }
}

function Choices({ field: { name, value, fallback, choices = [] }, onSet }: FieldInputProps): JSX.Element {
  const now = scalarOf(value ?? fallback) ?? '';
  const isNow = (choice: { value: number | string }): boolean =>
    String(choice.value).toLowerCase() === String(now).toLowerCase();
  const offered = choices.some(isNow) ? choices : [{ value: now, label: String(now) }, ...choices];
  return (
    <select
      aria-label={name}
      value={offered.findIndex(isNow)}
      onChange={({ currentTarget }) => onSet(offered[Number(currentTarget.value)]!.value)}
    >
      {offered.map(({ label }, at) => (
        <option key={label} value={at}>
          {label}
        </option>
      ))}
    </select>
  );
}

function Numbers({ field: { name, value, fallback }, onSet }: FieldInputProps): JSX.Element {
  const items = itemsOf(value ?? fallback);
  return (
    <>
      {items.map((_, at) => (
        <NumberInput
          key={at}
          label={`${name} ${at + 1}`}
          value={itemsOf(value)[at]}
          fallback={itemsOf(fallback)[at]}
          onCommit={(item) => onSet(items.with(at, item ?? itemsOf(fallback)[at] ?? 0))}
        />
      ))}
    </>
  );
}

function Slider({ field: { name, value, fallback }, onSet }: FieldInputProps): JSX.Element {
  const now = value ?? fallback;
  return (
    <input
      type="range"
      aria-label={`${name} slider`}
      max={1}
      step={0.05}
      value={typeof now === 'number' ? now : 1}
      onInput={({ currentTarget }) => onSet(currentTarget.valueAsNumber, false)}
      onChange={({ currentTarget }) => onSet(currentTarget.valueAsNumber)}
    />
  );
}

/** The picker shows the colour as it looks. An MFD's numbers are linear light, and so are darker than that. */
function Color({ field: { name, type, value, fallback }, onSet }: FieldInputProps): JSX.Element {
  const isLinear = type === 'linear color';
  const parts = itemsOf(value ?? fallback);
  const byteOf = (part: number | string = 1): string => {
    const share = typeof part === 'number' ? clamp(part, 0, 1) : 0.5;
    return Math.round(255 * (isLinear ? linearToSrgb(share) : share))
      .toString(16)
      .padStart(2, '0');
  };

  function picked(hex: string): FieldValue {
    const shares = [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16) / 255);
    return [
      ...shares.map((share) => Number((isLinear ? srgbToLinear(share) : share).toFixed(3))),
      parts[3] ?? 1,
    ];
  }

  const listOf = (items: FieldValue | undefined): string => itemsOf(items).map(shownValue).join(', ');
  const typedList = (text: string): FieldValue =>
    text.split(/,(?![^[(]*[\])])/).flatMap((item) => typedValue(item) ?? []);
  return (
    <>
      <input
        type="color"
        aria-label={name}
        value={`#${byteOf(parts[0])}${byteOf(parts[1])}${byteOf(parts[2])}`}
        onInput={({ currentTarget }) => onSet(picked(currentTarget.value), false)}
        onChange={({ currentTarget }) => onSet(picked(currentTarget.value))}
      />
      <TextInput
        label={`${name} parts`}
        value={listOf(value)}
        placeholder={listOf(fallback)}
        onCommit={(text) =>
          onSet(
            /^#[\da-f]{6}$/i.test(text.trim())
              ? picked(text.trim())
              : text.trim()
                ? typedList(text)
                : undefined,
          )
        }
      />
    </>
  );
}
