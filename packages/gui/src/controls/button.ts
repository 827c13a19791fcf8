import { CLEAR, type Color, mixed, WHITE } from '../color.ts';
import { type Control, type ControlKind, isDisabled, mainColor } from '../layout/control.ts';
import { paintLabel, textStyleOf } from '../paint/label.ts';
import type { Pen } from '../paint/pen.ts';
import { paintPicture } from '../paint/picture.ts';
import { inset, moved } from '../rect.ts';
import { shapeOf } from './style-bits.ts';

const FOCUS_PERIOD_SECONDS = 2;
/** The border is a little less tall than the button: by this share of its height, above and below. */
const BORDER_MARGIN = 0.1;

export const BUTTON: ControlKind = {
  name: 'button',
  settings: ['text', 'color', 'colorText', 'colorBackground', 'font', 'sizeEx'],
  isButton: true,
  paint(control, pen) {
    const { rect, properties, states } = control;
    const isEnabled = !isDisabled(control);
    const isPressed = isEnabled && states.has('pressed');
    const face = isPressed
      ? moved(rect, properties.across('offsetPressedX'), properties.down('offsetPressedY'))
      : rect;
    const color = inkOf(control, 'colorText');

    paintBorder(control, pen);
    if (isEnabled) {
      const shadow = moved(rect, properties.across('offsetX'), properties.down('offsetY'));
      pen.fill(shadow, properties.color('colorShadow', CLEAR));
    }
    pen.fill(face, backgroundOf(control, pen));
    if (shapeOf(control) === 'picture') paintPicture(control, pen, color, face);
    else paintLabel(control, pen, textStyleOf(control, color), face);
  },
};

/** The colour of a control's text or mark, which dims while it is disabled. */
export function inkOf(control: Control, name: string): Color {
  const color = mainColor(control, name, WHITE);
  return isDisabled(control) ? control.properties.color('colorDisabled', color) : color;
}

/** It stands out to the left of the button, and stays put when that is pressed. */
function paintBorder({ rect, properties }: Control, pen: Pen): void {
  const size = properties.across('borderSize');
  if (size <= 0) return;
  const border = { ...rect, x: rect.x - size, width: size + Math.max(0, properties.across('offsetX')) };
  pen.fill(inset(border, 0, BORDER_MARGIN * rect.height), properties.color('colorBorder', CLEAR));
}

function backgroundOf(control: Control, pen: Pen): Color {
  const { properties, states } = control;
  const normal = properties.color('colorBackground', CLEAR);
  if (isDisabled(control)) return properties.color('colorBackgroundDisabled', normal);
  if (states.has('hover') || states.has('pressed')) return properties.color('colorBackgroundActive', normal);
  if (!states.has('focused')) return normal;
  return mixed(properties.color('colorFocused', normal), normal, pen.stage.clock.pulse(FOCUS_PERIOD_SECONDS));
}
