import type { Control, ControlKind } from '../layout/control.ts';
import { paintScrollbar } from '../paint/furniture.ts';
import type { Pen } from '../paint/pen.ts';
import { bottomOf, inset, rightOf } from '../rect.ts';

export const GROUP: ControlKind = {
  name: 'group',
  settings: ['scroll'],
  // A group has no background, whatever its `colorBackground`.
  paint() {},
  paintOver: paintScrollbars,
};

function paintScrollbars({ rect, properties, children }: Control, pen: Pen): void {
  const shown = children.filter((child) => !child.hiddenBy);
  const scroll = properties.down('scroll');
  const contentWidth = Math.max(0, ...shown.map((child) => rightOf(child.rect) - rect.x));
  const contentHeight = Math.max(0, ...shown.map((child) => bottomOf(child.rect) - rect.y + scroll));
  const barWidth = contentHeight > rect.height + 0.5 ? properties.part('VScrollbar').across('width') : 0;
  const barHeight = contentWidth > rect.width + 0.5 ? properties.part('HScrollbar').down('height') : 0;
  const vertical = inset(rect, rect.width - barWidth, 0, 0, barHeight);
  const horizontal = inset(rect, 0, rect.height - barHeight, barWidth, 0);
  if (barWidth > 0) paintScrollbar(pen, vertical, true, scroll / contentHeight, rect.height / contentHeight);
  if (barHeight > 0) paintScrollbar(pen, horizontal, false, 0, rect.width / contentWidth);
}
