import { CLEAR } from '../color.ts';
import type { ControlKind } from '../layout/control.ts';
import { paintLabel, paintParagraph, textStyleOf } from '../paint/label.ts';
import { cornersOf, fitted, inset, pointIn } from '../rect.ts';
import { inkOf } from './button.ts';
import { hasFlag, NO_RECT, shapeOf } from './style-bits.ts';

export const EDIT: ControlKind = {
  name: 'edit box',
  settings: ['text', 'color', 'colorText', 'colorBackground', 'font', 'sizeEx'],
  paint(control, pen) {
    const style = textStyleOf(control, inkOf(control, 'colorText'));
    pen.fill(control.rect, control.properties.color('colorBackground', CLEAR));
    if (!hasFlag(control, NO_RECT)) pen.frame(control.rect, style.color);
    if (shapeOf(control) === 'multi') paintParagraph(control, pen, style);
    else paintLabel(control, pen, style);
  },
};

export const CHECKBOX: ControlKind = {
  name: 'checkbox',
  settings: ['checked', 'color', 'colorText', 'colorBackground'],
  paint(control, pen) {
    const { rect, properties } = control;
    const color = inkOf(control, 'color');
    const isChecked = properties.number('checked') !== 0;
    const texture = properties.text(isChecked ? 'textureChecked' : 'textureUnchecked');
    pen.fill(rect, properties.color('colorBackground', CLEAR));
    if (texture !== '' && pen.stage.host.textureSize(texture)) {
      pen.faces([cornersOf(rect)], color, texture);
      return;
    }
    const square = fitted(rect, 1);
    const box = inset(square, 0.22 * square.width, 0.22 * square.height);
    const widthPixels = Math.max(1, square.width / 16);
    pen.stroke([...cornersOf(box), pointIn(box, 0, 0)], color, widthPixels);
    if (isChecked)
      pen.stroke(
        [pointIn(box, 0.2, 0.5), pointIn(box, 0.42, 0.75), pointIn(box, 0.8, 0.25)],
        color,
        widthPixels,
      );
  },
};
