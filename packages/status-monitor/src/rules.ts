import type { Settings, Unit, Variant } from './squad/squad.ts';

export const MOST_ROWS = 8;
/** Both ends are normal. */
export const NORMAL_PULSE = [60, 130] as const;

export type Status = 'normal' | 'abnormal' | 'critical' | 'outOfRange';
export type RowSymbol = 'heart' | 'smallCross' | 'distance' | 'largeCross' | 'noSignal';

/** What the monitor says about a unit, whatever the layout. */
export interface Row {
  readonly name: string;
  /** Names the colour. */
  readonly status: Status;
  readonly symbol: RowSymbol;
  /** Absent where the symbol stands alone, so that no layout can show what the player may not know. */
  readonly reading?: { readonly number: number; readonly text: string };
}

export function rowOf({ name, heartRate, distance }: Unit, variant: Variant, settings: Settings): Row {
  const crossedOut: Row = { name, status: 'critical', symbol: 'largeCross' };
  if (distance > settings.range)
    return settings.showOutOfRange ? { name, status: 'outOfRange', symbol: 'noSignal' } : crossedOut;
  if (heartRate === 0 && settings.showCross) return crossedOut;

  const status = statusOf(heartRate);
  if (variant === 'tl') return { name, status, symbol: 'distance', reading: readingOf(distance, 'm') };
  return { name, status, symbol: heartRate === 0 ? 'smallCross' : 'heart', reading: readingOf(heartRate) };
}

function statusOf(heartRate: number): Status {
  if (heartRate === 0) return 'critical';
  const [lowest, highest] = NORMAL_PULSE;
  return heartRate >= lowest && heartRate <= highest ? 'normal' : 'abnormal';
}

function readingOf(value: number, unit = ''): NonNullable<Row['reading']> {
  const number = Math.floor(value);
  return { number, text: `${number}${unit}` };
}
