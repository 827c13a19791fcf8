// A control's `style` is made of fields, and not of independent bits.

import type { Control } from '../layout/control.ts';
import type { TextAlign } from '../text/style.ts';

/** The field at 0xF0, in the order of its values. */
const SHAPES = [
  'single',
  'multi',
  'titleBar',
  'picture',
  'frame',
  'background',
  'groupBox',
  'groupBox2',
  'hudBackground',
  'tiles',
  'withRect',
  'line',
  'upperCase',
  'lowerCase',
] as const;
const ALIGNS: readonly TextAlign[] = ['left', 'right', 'center'];

export type Shape = (typeof SHAPES)[number];

export const VERTICAL_BAR = 0x1;
export const SHADOW = 0x100;
export const NO_RECT = 0x200;
export const HORIZONTAL_SLIDER = 0x400;
export const KEEP_ASPECT = 0x800;

const styleOf = (control: Control): number => control.properties.number('style');

export const hasFlag = (control: Control, flag: number): boolean => (styleOf(control) & flag) !== 0;
export const shapeOf = (control: Control): Shape => SHAPES[(styleOf(control) & 0xf0) >> 4] ?? 'single';
export const alignOf = (control: Control): TextAlign => ALIGNS[styleOf(control) & 0x3] ?? 'left';

export function inCaseOf(control: Control, text: string): string {
  const shape = shapeOf(control);
  if (shape === 'upperCase') return text.toUpperCase();
  return shape === 'lowerCase' ? text.toLowerCase() : text;
}
