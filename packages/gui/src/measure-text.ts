import type { ConfigClass } from '@boresight/config';
import type { State } from '@boresight/display';
import type { GuiHost } from './host.ts';
import { Player } from './player.ts';
import { PLAIN_STYLE } from './text/style.ts';

const SIDE_INSETS_UNITS = 0.016;

export interface TextToMeasure {
  readonly control: ConfigClass;
  /** What has been set on the control, by setting: `text`, `w`. */
  readonly settings: State;
  /** The keys for the screen. */
  readonly state: State;
}

/** The room that a control's text needs, in the units of its `w` and `h`. Structured text is wrapped to its width. */
export function measureControlText(
  { control, settings, state }: TextToMeasure,
  config: ConfigClass,
  host: GuiHost,
): { readonly width: number; readonly height: number } {
  // In a control with no height, all of the text overflows.
  const own = Object.entries({ ...settings, h: 0 }).map(([name, value]) => [
    `${control.name}.${name}`,
    value,
  ]);
  const player = new Player({ configClass: control, role: 'control' }, config, host);
  const { layout, sheet } = player.survey({ set: { ...state, ...Object.fromEntries(own) }, timeSeconds: 0 });
  const [measured] = layout.controls;
  if (!measured) return { width: 0, height: 0 };
  const { properties } = measured;
  const { box } = layout.stage.state.screen;
  const overflow = sheet.overflows.get(measured);
  const linePixels = properties.down(measured.kind.settings.includes('size') ? 'size' : 'sizeEx');
  const plain = properties.text('text').replace(/<[^<>]*>/g, '');
  const widthPixels = host.textWidth(plain, properties.text('font', PLAIN_STYLE.font)) * linePixels;
  const neededPixels = overflow?.dimension === 'height' ? overflow.neededPixels : 0;
  return {
    width: widthPixels / box.width + SIDE_INSETS_UNITS,
    height: Math.max(linePixels, neededPixels) / box.height,
  };
}
