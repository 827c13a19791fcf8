import { clamp } from '@boresight/base';
import { CLEAR, WHITE } from '../color.ts';
import { type ControlKind, mainColor } from '../layout/control.ts';
import { cornersOf, inset, isEmpty } from '../rect.ts';
import { hasFlag, VERTICAL_BAR } from './style-bits.ts';

/** Only a script fills a bar. Half full shows both its colour and its frame. */
export const DEFAULT_PROGRESS = 0.5;

export const PROGRESS: ControlKind = {
  name: 'progress bar',
  settings: ['value', 'color', 'colorText'],
  paint(control, pen) {
    const { rect, properties } = control;
    const rest = 1 - clamp(properties.number('value', DEFAULT_PROGRESS), 0, 1);
    const bar = hasFlag(control, VERTICAL_BAR)
      ? inset(rect, 0, rest * rect.height, 0, 0)
      : inset(rect, 0, 0, rest * rect.width, 0);
    if (!isEmpty(bar))
      pen.faces([cornersOf(bar)], mainColor(control, 'colorBar', WHITE), properties.text('texture'));
    pen.frame(rect, properties.color('colorFrame', CLEAR));
  },
};
