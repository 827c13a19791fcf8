import { BLACK, CLEAR, WHITE } from '../color.ts';
import type { Control, ControlKind } from '../layout/control.ts';
import { paintArrow, paintScrollbar } from '../paint/furniture.ts';
import { paintLine, sideInset, textStyleOf } from '../paint/label.ts';
import { bottomOf, inset } from '../rect.ts';
import { inkOf } from './button.ts';

const SCROLLBAR_UNITS = 0.021;
/** A list's rows are indented by this many side insets more than other text. */
const ROW_INDENT = 0.75;
const SETTINGS = ['rows', 'selected', 'color', 'colorText', 'colorBackground', 'font', 'sizeEx'] as const;

/** Closed, so that it shows only the selected row. */
export const COMBO: ControlKind = {
  name: 'combo box',
  settings: SETTINGS,
  paint(control, pen) {
    const { rect, properties } = control;
    const style = textStyleOf(control, inkOf(control, 'colorText'));
    const side = Math.min(rect.height, rect.width);
    const arrow = inset(rect, rect.width - side, 0, 0, 0);
    pen.fill(rect, properties.color('colorBackground', CLEAR));
    paintLine(rowsOf(control)[selectedRowOf(control)] ?? '', pen, style, inset(rect, 0, 0, side, 0));
    pen.fill(arrow, [1, 1, 1, 0.12]);
    paintArrow(pen, arrow, 'down', style.color);
  },
};

export const LIST_BOX: ControlKind = {
  name: 'list box',
  settings: [...SETTINGS, 'scroll'],
  paint(control, pen) {
    const { rect, properties } = control;
    const style = textStyleOf(control, inkOf(control, 'colorText'));
    const rows = rowsOf(control);
    const selected = selectedRowOf(control);
    const rowHeight = Math.max(properties.down('rowHeight'), style.size);
    const length = rows.length * rowHeight;
    const barWidth = length > rect.height + 0.5 ? SCROLLBAR_UNITS * pen.stage.state.screen.box.width : 0;
    const scroll = properties.down('scroll');
    const inside = pen.within(rect);

    pen.fill(rect, properties.color('colorBackground', CLEAR));
    for (const [at, text] of rows.entries()) {
      const row = {
        x: rect.x,
        y: rect.y + at * rowHeight - scroll,
        width: rect.width - barWidth,
        height: rowHeight,
      };
      if (row.y >= bottomOf(rect)) break;
      if (at === selected) inside.fill(row, properties.color('colorSelectBackground', WHITE));
      const color = at === selected ? properties.color('colorSelect', BLACK) : style.color;
      paintLine(text, inside, { ...style, color }, inset(row, ROW_INDENT * sideInset(pen), 0, 0, 0));
    }
    const bar = inset(rect, rect.width - barWidth, 0, 0, 0);
    if (barWidth > 0) paintScrollbar(pen, bar, true, scroll / length, rect.height / length);
  },
};

/** From the state, or else from `class Items`. */
export function rowsOf({ properties }: Control): string[] {
  const given = properties.override('rows');
  if (given === undefined) return properties.parts('Items').map((item) => item.text('text'));
  return given === '' ? [] : String(given).split('|');
}

/** A combo box that a state fills shows its first row, since its script would select one. */
export function selectedRowOf({ properties, kind }: Control): number {
  const isScripted = properties.override('rows') !== undefined;
  const marked = isScripted
    ? -1
    : properties.parts('Items').findIndex((item) => item.number('default') !== 0);
  return properties.number('selected', isScripted && kind === COMBO ? 0 : marked);
}
