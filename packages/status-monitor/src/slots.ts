import type { Display, State, StateValue } from '@boresight/display';
import { MOST_ROWS, type Row, type RowSymbol, type Status } from './rules.ts';
import type { Color, ColorName, Settings, Variant } from './squad/squad.ts';

// Layouts are written against these numbers, which fixtures/status-monitor/slots.hpp names. They never change.
const COLORS: readonly ColorName[] = ['text', 'normal', 'abnormal', 'critical', 'outOfRange', 'heart'];
const STATUSES: Readonly<Record<Status, number>> = { normal: 1, abnormal: 2, critical: 3, outOfRange: 4 };
const SYMBOLS: Readonly<Record<RowSymbol, number>> = {
  heart: 1,
  smallCross: 2,
  distance: 3,
  largeCross: 4,
  noSignal: 5,
};
const VARIANTS: Readonly<Record<Variant, number>> = { regular: 1, tl: 2 };

/** Every user value and user text that a layout may read. */
export function slotsOf(rows: readonly Row[], variant: Variant | undefined, { colors }: Settings): State {
  const places = Array.from({ length: MOST_ROWS }, (_, index): Row | undefined => rows[index]);
  const values = [
    ...COLORS.flatMap((name) => toLinearLight(colors[name])),
    ...places.flatMap((row) =>
      row ? [STATUSES[row.status], SYMBOLS[row.symbol], row.reading?.number ?? 0] : [0, 0, 0],
    ),
    variant ? VARIANTS[variant] : 0,
    rows.length,
  ];
  const texts = [...places.map((row) => row?.name ?? ''), ...places.map((row) => row?.reading?.text ?? '')];
  return Object.fromEntries([...numbered('user', values), ...numbered('userText', texts)]);
}

/** False for a display that no squad can change, which is then no layout. */
export const readsSlots = (display: Display): boolean =>
  display.inputs().some(({ key }) => /^user(text)?\d+$/i.test(key));

const numbered = (key: string, values: readonly StateValue[]): [string, StateValue][] =>
  values.map((value, index) => [`${key}${index}`, value]);

function toLinearLight([red, green, blue, opacity]: Color): number[] {
  const decode = (part: number): number => (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4);
  return [decode(red), decode(green), decode(blue), opacity];
}
