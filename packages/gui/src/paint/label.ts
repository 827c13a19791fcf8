import type { Rect } from '@boresight/display';
import { BLACK, type Color } from '../color.ts';
import { alignOf, inCaseOf } from '../controls/style-bits.ts';
import type { Control } from '../layout/control.ts';
import { inset } from '../rect.ts';
import { flow, paintLines, type Run } from '../text/flow.ts';
import {
  INKED_SHARE,
  linesOf,
  PLAIN_STYLE,
  SHARE_BEFORE,
  type TextAlign,
  type TextStyle,
} from '../text/style.ts';
import type { Pen } from './pen.ts';

const SIDE_INSET_UNITS = 0.008;

/** The gap in pixels between a control's side and its text. */
export const sideInset = (pen: Pen): number => SIDE_INSET_UNITS * pen.stage.state.screen.box.width;

export function textStyleOf({ properties }: Control, color: Color): TextStyle {
  const shadow = properties.number('shadow');
  return {
    ...PLAIN_STYLE,
    font: properties.text('font', PLAIN_STYLE.font),
    size: properties.down('sizeEx', 0.04),
    color,
    shadow,
    shadowColor: shadow === 2 ? BLACK : PLAIN_STYLE.shadowColor,
  };
}

/** The control's own text, on one line. */
export function paintLabel(control: Control, pen: Pen, style: TextStyle, rect = control.rect): Rect {
  return paintLine(inCaseOf(control, control.properties.text('text')), pen, style, rect, alignOf(control));
}

/** Centred vertically, and cut to the rectangle. Gives the place of the text. */
export function paintLine(
  text: string,
  pen: Pen,
  style: TextStyle,
  rect: Rect,
  align: TextAlign = 'left',
): Rect {
  const margin = sideInset(pen);
  const anchor = rect.x + margin + SHARE_BEFORE[align] * (rect.width - 2 * margin);
  const y = rect.y + (rect.height - style.size) / 2;
  pen.within(rect).text(text, [anchor, y], style, align);

  const width = text === '' ? 0 : pen.widthOf(text, style);
  const room = align === 'center' ? rect.width : rect.width - margin;
  pen.noteOverflow({ text, dimension: 'width', neededPixels: width, availablePixels: Math.max(0, room) });
  pen.noteOverflow({
    text,
    dimension: 'height',
    neededPixels: INKED_SHARE * style.size,
    availablePixels: rect.height,
  });
  return { x: anchor - SHARE_BEFORE[align] * width, y, width, height: style.size };
}

/** The control's own text, wrapped from the top. */
export function paintParagraph(control: Control, pen: Pen, style: TextStyle): void {
  const align = alignOf(control);
  const runs = linesOf(control.properties.text('text')).flatMap((text): Run[] => [
    { kind: 'text', text, style, align },
    { kind: 'break', style, align },
  ]);
  const area = inset(control.rect, sideInset(pen), 0);
  const lines = flow(runs, area.width, pen);
  paintLines(lines, area, pen.within(control.rect), control.properties.number('lineSpacing', 1));
}
