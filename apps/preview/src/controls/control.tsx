import { counted } from '@boresight/base';
import type { Input, StateValue } from '@boresight/display';
import { X } from 'lucide';
import type { JSX } from 'preact';
import { pin, unpin } from '../state/view.ts';
import { IconButton } from '../ui/icon.tsx';
import { NumberField, shortNumber } from '../ui/number-field.tsx';
import { roundStep } from '../view/camera.ts';

interface FieldProps {
  readonly input: Input;
  /** What it reads now, whether pinned or derived. */
  readonly value: StateValue | undefined;
}

const SLIDER_STEPS = 400;
const DIRECTION_RANGE = [-30, 30] as const;

const FIELDS: Readonly<Record<Input['type'], (props: FieldProps) => JSX.Element>> = {
  number: NumberControl,
  switch: SwitchControl,
  text: TextControl,
  direction: DirectionControl,
};

function labelOf({ key, macros = [], unit }: Input): [name: string, detail: string | undefined] {
  if (macros[0]) return [macros[0], key];
  const [owner = key, setting] = key.split('.');
  if (setting === undefined) return [key, unit];
  return /Namespace$/i.test(owner) ? [setting, undefined] : [owner, setting];
}

export function Control({ input, value, isPinned }: FieldProps & { isPinned: boolean }): JSX.Element {
  const { key, macros = [], summary, readers } = input;
  const [name, detail] = labelOf(input);
  const Field = FIELDS[input.type];
  const readBy =
    readers.length > 0 ? `Read by ${counted(readers.length, 'part')}, such as ${readers[0]}.` : '';
  return (
    <div class={isPinned ? 'control is-pinned' : 'control'}>
      <span class="control-name" title={[key, ...macros, summary, readBy].join('\n')}>
        <span class="clipped">
          <bdi>{name}</bdi>
        </span>
        <small>{detail}</small>
      </span>
      <Field input={input} value={value} />
      {isPinned && <IconButton icon={X} label={`Release ${key}`} onClick={() => unpin(key)} />}
    </div>
  );
}

function NumberControl({ input, value }: FieldProps): JSX.Element {
  const { key, range, choices } = input;
  const number = Number.isFinite(Number(value)) ? Number(value) : undefined;
  const set = (to: number): void => pin({ [key]: to });
  return (
    <>
      <NumberField label={key} value={number} onChange={set} onClear={() => unpin(key)} />
      {choices?.length ? (
        <Choices input={input} value={value} />
      ) : (
        range && <Slider label={`${key} slider`} range={range} value={number ?? 0} onChange={set} />
      )}
    </>
  );
}

interface SliderProps {
  readonly label: string;
  readonly range: readonly [min: number, max: number];
  readonly value: number;
  readonly onChange: (value: number) => void;
}

function Slider({ label, range: [min, max], value, onChange }: SliderProps): JSX.Element {
  const step = roundStep((max - min || 1) / SLIDER_STEPS);
  // Browsers count steps from the minimum, which must be round for the values to be.
  const onStep = (steps: number): number => Number((steps * step).toPrecision(12));
  return (
    <input
      type="range"
      class="control-wide"
      aria-label={label}
      title={`${shortNumber(min)} to ${shortNumber(max)}`}
      min={onStep(Math.floor(min / step))}
      max={onStep(Math.ceil(max / step))}
      step={onStep(1)}
      value={value}
      onInput={({ currentTarget }) => onChange(currentTarget.valueAsNumber)}
    />
  );
}

function Choices({ input: { key, type, choices = [] }, value }: FieldProps): JSX.Element {
  const chosen = choices.findIndex(
    (choice) => String(choice.value).toLowerCase() === String(value).toLowerCase(),
  );
  return (
    <select
      class={type === 'number' ? 'control-wide' : 'control-text'}
      aria-label={type === 'number' ? `${key} choices` : key}
      value={chosen}
      onChange={({ currentTarget }) => pin({ [key]: choices[Number(currentTarget.value)]!.value })}
    >
      <option value={-1} hidden>
        {type === 'number' ? 'Choose a value…' : value}
      </option>
      {choices.map((choice, at) => (
        <option key={at} value={at}>
          {choice.label ? `${choice.label} (${choice.value})` : choice.value}
        </option>
      ))}
    </select>
  );
}

function SwitchControl({ input: { key }, value }: FieldProps): JSX.Element {
  const isOn = Number(value) > 0.5 || /^(on|true)$/i.test(String(value));
  return (
    <input
      type="checkbox"
      role="switch"
      aria-label={key}
      aria-checked={isOn}
      checked={isOn}
      onChange={({ currentTarget }) => pin({ [key]: Number(currentTarget.checked) })}
    />
  );
}

function TextControl({ input, value }: FieldProps): JSX.Element {
  if (input.choices?.length) return <Choices input={input} value={value} />;
  return (
    <input
      type="text"
      class="control-text"
      aria-label={input.key}
      spellcheck={false}
      value={value ?? ''}
      onInput={({ currentTarget }) => pin({ [input.key]: currentTarget.value })}
    />
  );
}

/** Degrees right and up from the nose, or nothing there at all. */
function DirectionControl({ input: { key }, value }: FieldProps): JSX.Element {
  const angles = String(value).split(',').map(Number);
  const isPresent = angles.length === 2 && angles.every(Number.isFinite);
  const setAngle = (axis: number) => (degrees: number) => pin({ [key]: angles.with(axis, degrees).join() });
  return (
    <>
      <input
        type="checkbox"
        role="switch"
        aria-label={`${key} is present`}
        aria-checked={isPresent}
        checked={isPresent}
        onChange={() => pin({ [key]: isPresent ? 'none' : '0,0' })}
      />
      {isPresent &&
        ['right', 'up'].map((name, axis) => (
          <span key={name} class="control-wide control-angle">
            <small>{name}</small>
            <Slider
              label={`${key} ${name} slider`}
              range={DIRECTION_RANGE}
              value={angles[axis]!}
              onChange={setAngle(axis)}
            />
            <NumberField label={`${key} ${name}`} value={angles[axis]} onChange={setAngle(axis)} />
          </span>
        ))}
    </>
  );
}
