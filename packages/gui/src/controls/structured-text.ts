import { CLEAR, WHITE } from '../color.ts';
import { type ControlKind, mainColor } from '../layout/control.ts';
import { sideInset } from '../paint/label.ts';
import { inset } from '../rect.ts';
import { flow, paintLines } from '../text/flow.ts';
import { baseFormatOf, parseStructuredText } from '../text/structured.ts';

export const STRUCTURED_TEXT: ControlKind = {
  name: 'structured text',
  settings: ['text', 'color', 'colorText', 'colorBackground', 'size'],
  paint(control, pen) {
    const { rect, properties } = control;
    const base = baseFormatOf(properties, mainColor(control, 'colorText', WHITE));
    // The colour in `Attributes` wins over the config's, but not over the state's.
    const color =
      properties.overriddenColor('color') ?? properties.overriddenColor('colorText') ?? base.style.color;
    const runs = parseStructuredText(
      properties.text('text'),
      { ...base, style: { ...base.style, color } },
      pen.stage.host,
    );
    const area = inset(rect, sideInset(pen), 0);
    pen.fill(rect, properties.color('colorBackground', CLEAR));
    paintLines(flow(runs, area.width, pen), area, pen.within(rect));
  },
};
