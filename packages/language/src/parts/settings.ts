import { clamp } from '@boresight/base';

export interface NumberSetting {
  readonly type: 'number';
  readonly label: string;
  readonly initial: number;
  readonly min: number;
  readonly max: number;
  readonly step: number;
}

export interface TextSetting {
  readonly type: 'text';
  readonly label: string;
  readonly initial: string;
}

export interface ChoiceSetting<Choice extends string = string> {
  readonly type: 'choice';
  readonly label: string;
  readonly initial: Choice;
  readonly choices: readonly Choice[];
}

export type Setting = NumberSetting | TextSetting | ChoiceSetting;
export type Settings = Readonly<Record<string, Setting>>;
export type ValuesOf<Of extends Settings> = { readonly [Key in keyof Of]: Of[Key]['initial'] };

/** What the user chose, by the keys of a part's settings. The rest keep their initial values. */
export type PartValues = Readonly<Record<string, number | string>>;

export const number = (
  label: string,
  initial: number,
  min: number,
  max: number,
  step: number,
): NumberSetting => ({
  type: 'number',
  label,
  initial,
  min,
  max,
  step,
});

export const text = (label: string, initial: string): TextSetting => ({ type: 'text', label, initial });

/** Offers the keys of a table. */
export const choice = <Choice extends string>(
  label: string,
  table: Readonly<Record<Choice, unknown>>,
  initial: NoInfer<Choice>,
): ChoiceSetting<Choice> => ({ type: 'choice', label, initial, choices: Object.keys(table) as Choice[] });

/** From (0,0) at the top left of the display to (1,1). */
export const place = (x: number, y: number): { x: NumberSetting; y: NumberSetting } => ({
  x: number('Across', x, 0, 1, 0.005),
  y: number('Down', y, 0, 1, 0.005),
});

/** In heights of the display, whichever way it runs. */
export const length = (label: string, initial: number, min: number, max: number): NumberSetting =>
  number(label, initial, min, max, 0.002);

/** A value for each setting, within its range or among its choices. */
export function valuesFor<Of extends Settings>(settings: Of, chosen: PartValues): ValuesOf<Of> {
  const entries = Object.entries(settings).map(([key, setting]) => [key, valueFor(setting, chosen[key])]);
  return Object.fromEntries(entries);
}

function valueFor(setting: Setting, value: number | string | undefined): number | string {
  if (setting.type === 'number') {
    if (typeof value !== 'number' || !Number.isFinite(value)) return setting.initial;
    return clamp(Number.isInteger(setting.step) ? Math.round(value) : value, setting.min, setting.max);
  }
  const isAllowed = typeof value === 'string' && (setting.type === 'text' || setting.choices.includes(value));
  return isAllowed ? value : setting.initial;
}
