export type ControlValueType =
  /** A number, or SQF that gives one. */
  | 'number'
  | 'boolean'
  | 'text'
  /** Red, green, blue and alpha, in sRGB. */
  | 'color'
  | 'numbers'
  | 'names'
  | 'font'
  | 'texture'
  | 'sound'
  | 'code';

/** A row of the spec table of controls. The lint, editor help and the reference all read it. */
export interface ControlProperty {
  /** As people usually spell it. The game ignores case. */
  readonly name: string;
  readonly type: ControlValueType;
  /** One sentence. */
  readonly summary: string;
  readonly unit?: string;
  /** The only words that it takes. */
  readonly choices?: readonly string[];
  /** The game reads it, but nothing that Boresight draws depends on it. */
  readonly isNotDrawn?: boolean;
}

/** A type of control, a display, or a class that one of those holds under a fixed name. */
export interface ControlSpec {
  readonly name: string;
  readonly role: 'screen' | 'control' | 'part';
  readonly summary: string;
  /** For a control, the values of `type`, with the macro that the game's headers have for each. */
  readonly types?: Readonly<Record<number, string>>;
  readonly properties: readonly ControlProperty[];
  /** Its inner classes, by name. */
  readonly parts?: Readonly<Record<string, ControlSpec>>;
}

type Row = Omit<ControlProperty, 'name'>;

/** Names each property after its key. */
export const rows = (table: Readonly<Record<string, Row>>): ControlProperty[] =>
  Object.entries(table).map(([name, row]) => ({ name, ...row }));

export const notDrawn = (table: Readonly<Record<string, Row>>): ControlProperty[] =>
  rows(table).map((row) => ({ ...row, isNotDrawn: true }));

/** The same row under each of these names. */
export const each = (names: string, row: Row): Record<string, Row> =>
  Object.fromEntries(names.split(' ').map((name) => [name, row]));

const rowOf =
  (type: ControlValueType, unit?: string) =>
  (summary: string): Row => ({ type, summary, ...(unit && { unit }) });

export const number = rowOf('number');
/** 1 is the width of a 4:3 box in the middle of the screen, which the interface size scales. */
export const across = rowOf('number', 'x units');
/** 1 is the height of that box. */
export const down = rowOf('number', 'y units');
export const seconds = rowOf('number', 's');
export const flag = rowOf('boolean');
export const text = rowOf('text');
export const color = rowOf('color');
export const numbers = rowOf('numbers');
export const names = rowOf('names');
export const font = rowOf('font');
export const texture = rowOf('texture');
export const sound = rowOf('sound');
export const code = rowOf('code');
