import { type ControlKind, isDisabled } from '../layout/control.ts';
import { paintLabel, textStyleOf } from '../paint/label.ts';
import { paintPicture } from '../paint/picture.ts';
import { underline } from '../text/flow.ts';
import { inkOf } from './button.ts';
import { shapeOf } from './style-bits.ts';

export const ACTIVE_TEXT: ControlKind = {
  name: 'active text',
  settings: ['text', 'color', 'colorText', 'font', 'sizeEx'],
  isButton: true,
  paint(control, pen) {
    const { properties, states, rect } = control;
    const isEnabled = !isDisabled(control);
    const isActive = isEnabled && (states.has('hover') || states.has('pressed'));
    const normal = inkOf(control, 'color');
    const color = isActive ? properties.color('colorActive', normal) : normal;
    if (shapeOf(control) === 'picture') {
      paintPicture(control, pen, color);
      return;
    }
    const style = textStyleOf(control, color);
    const place = paintLabel(control, pen, style);
    if (isEnabled && states.has('focused')) underline(place, style, pen.within(rect));
  },
};
