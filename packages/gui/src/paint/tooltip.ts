import { clamp } from '@boresight/base';
import type { Rect } from '@boresight/display';
import { WHITE } from '../color.ts';
import type { Control } from '../layout/control.ts';
import { bottomOf } from '../rect.ts';
import { linesOf, PLAIN_STYLE } from '../text/style.ts';
import type { Pen } from './pen.ts';

const LINE_HEIGHT_UNITS = 0.032;

/** Below the control, or above it where the screen ends. */
export function paintTooltip({ properties, rect }: Control, pen: Pen): void {
  const text = properties.text('tooltip') || properties.text('url');
  if (text === '') return;
  const { box, bounds } = pen.stage.state.screen;
  const size = LINE_HEIGHT_UNITS * box.height;
  const style = { ...PLAIN_STYLE, size, color: properties.color('tooltipColorText', WHITE) };
  const margin = size / 4;
  const lines = linesOf(text);
  const width = lines.reduce((widest, line) => Math.max(widest, pen.widthOf(line, style)), 0) + 2 * margin;
  const height = lines.length * size + margin;
  const below = bottomOf(rect) + margin;
  const tip: Rect = {
    x: clamp(rect.x + rect.width / 2, 0, Math.max(0, bounds.width - width)),
    y: below + height <= bounds.height ? below : Math.max(0, rect.y - margin - height),
    width,
    height,
  };
  pen.fill(tip, properties.color('tooltipColorShade', [0, 0, 0, 0.65]));
  pen.frame(tip, properties.color('tooltipColorBox', WHITE));
  for (const [at, line] of lines.entries())
    pen.text(line, [tip.x + margin, tip.y + margin / 2 + at * size], style);
}
