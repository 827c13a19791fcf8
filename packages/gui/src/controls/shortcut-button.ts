import type { Rect } from '@boresight/display';
import { CLEAR, type Color, mixed, WHITE } from '../color.ts';
import type { Properties } from '../config/properties.ts';
import { type Control, type ControlKind, isDisabled } from '../layout/control.ts';
import type { Pen } from '../paint/pen.ts';
import { cornersOf, inset } from '../rect.ts';
import { flow, paintLines } from '../text/flow.ts';
import { baseFormatOf, parseStructuredText } from '../text/structured.ts';
import { inkOf } from './button.ts';
import { inCaseOf } from './style-bits.ts';

/** The endings of the `animTexture…` properties. */
type Look = 'Normal' | 'Disabled' | 'Pressed' | 'Over' | 'Focused';

export const SHORTCUT_BUTTON: ControlKind = {
  name: 'shortcut button',
  settings: ['text', 'color', 'colorText', 'colorBackground', 'size'],
  isButton: true,
  paint(control, pen) {
    const { rect, properties } = control;
    const look = lookOf(control);
    const { background, ink } = colorsOf(control, look, pen);
    const texture = properties.text(`animTexture${look}`, properties.text('animTextureNormal'));
    // Without the game's own textures, the plain colour is nearer the truth than a crossed box.
    const isAtHand = texture.startsWith('#') || (texture !== '' && pen.stage.host.textureSize(texture));
    pen.faces([cornersOf(rect)], background, isAtHand ? texture : undefined);
    paintIcon(control, pen);
    paintText(control, pen, ink);
  },
};

/** A rectangle less the `left`, `top`, `right` and `bottom` of a class such as `TextPos`. */
export const withinMargins = (rect: Rect, margins: Properties): Rect =>
  inset(rect, margins.across('left'), margins.down('top'), margins.across('right'), margins.down('bottom'));

function lookOf(control: Control): Look {
  if (isDisabled(control)) return 'Disabled';
  if (control.states.has('pressed')) return 'Pressed';
  if (control.states.has('hover')) return 'Over';
  return control.states.has('focused') ? 'Focused' : 'Normal';
}

/** Under the mouse or in focus, it pulses between its focused and its second colours. */
function colorsOf(control: Control, look: Look, pen: Pen): { background: Color; ink: Color } {
  const { properties } = control;
  const background = properties.color('colorBackground', CLEAR);
  const ink = inkOf(control, 'color');
  if (look === 'Normal' || look === 'Disabled') return { background, ink };
  const period = look === 'Pressed' ? 0 : properties.number(look === 'Over' ? 'periodOver' : 'periodFocus');
  const pulsing = (first: string, second: string, normal: Color): Color => {
    const from = properties.color(first, normal);
    return mixed(from, properties.color(second, from), pen.stage.clock.pulse(period));
  };
  return {
    background: pulsing('colorBackgroundFocused', 'colorBackground2', background),
    ink: pulsing('colorFocused', 'color2', ink),
  };
}

function paintIcon({ rect, properties }: Control, pen: Pen): void {
  const path = properties.text('textureNoShortcut');
  if (path === '') return;
  const place = properties.part('ShortcutPos');
  const [x, y] = [rect.x + place.across('left'), rect.y + place.down('top')];
  pen.faces([cornersOf({ x, y, width: place.across('w'), height: place.down('h') })], WHITE, path);
}

function paintText(control: Control, pen: Pen, color: Color): void {
  const { rect, properties } = control;
  const base = baseFormatOf(properties, color);
  const format = { ...base, style: { ...base.style, color } };
  const runs = parseStructuredText(properties.text('text'), format, pen.stage.host).map((run) =>
    run.kind === 'text' ? { ...run, text: inCaseOf(control, run.text) } : run,
  );
  const area = withinMargins(rect, properties.part('TextPos'));
  paintLines(flow(runs, area.width, pen), area, pen.within(rect));
}
