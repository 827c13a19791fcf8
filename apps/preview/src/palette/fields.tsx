import type { Setting } from '@boresight/language/parts';
import type { JSX } from 'preact';
import { isSameElement, lastName } from '../state/shown.ts';
import { NumberField } from '../ui/number-field.tsx';
import type { Palette } from './palette.ts';

interface SettingFieldProps {
  readonly setting: Setting;
  readonly value: number | string | undefined;
  readonly onChange: (value: number | string) => void;
}

export function SettingField({ setting, value = setting.initial, onChange }: SettingFieldProps): JSX.Element {
  const { label } = setting;
  return (
    <div class="field">
      <span class="clipped">{label}</span>
      {setting.type === 'number' && (
        <div class="row slider-field">
          <input
            type="range"
            aria-label={`${label} slider`}
            min={setting.min}
            max={setting.max}
            step={setting.step}
            value={value}
            onInput={({ currentTarget }) => onChange(currentTarget.valueAsNumber)}
          />
          <NumberField label={label} value={Number(value)} onChange={onChange} />
        </div>
      )}
      {setting.type === 'choice' && (
        <select
          aria-label={label}
          value={value}
          onChange={({ currentTarget }) => onChange(currentTarget.value)}
        >
          {setting.choices.map((choice) => (
            <option key={choice}>{choice}</option>
          ))}
        </select>
      )}
      {setting.type === 'text' && (
        <input
          type="text"
          aria-label={label}
          value={value}
          onInput={({ currentTarget }) => onChange(currentTarget.value)}
        />
      )}
    </div>
  );
}

export function DestinationField({ palette }: { palette: Palette }): JSX.Element {
  const { chosenDestination, destination, destinations } = palette;
  const all = destinations.value;
  return (
    <label class="field" title="Select an element to be offered the groups round it">
      <span>Add to</span>
      <select
        value={all.findIndex((one) => isSameElement(destination.value, one))}
        onChange={({ currentTarget }) => (chosenDestination.value = all[Number(currentTarget.value)])}
      >
        {all.map(({ display, path }, at) => (
          <option key={display + path} value={at}>
            {path || lastName(display)}
          </option>
        ))}
      </select>
    </label>
  );
}
