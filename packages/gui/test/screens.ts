import { configFromText } from '@boresight/config/testing';
import type { State } from '@boresight/engine';
import { frameToJson } from '@boresight/graphics';
import { findSubjects, GuiDisplay } from '../src/index.ts';

const BASES = [
  'Text',
  'TextMulti',
  'Picture',
  'PictureKeepAspect',
  'Frame',
  'Line',
  'Progress',
  'StructuredText',
  'ControlsGroupNoScrollbars',
  'Button',
  'ButtonMenu',
  'ActiveText',
  'HTML',
  'Edit',
  'Combo',
  'ListBox',
  'XSliderH',
  'CheckBox',
].map((name) => `class Rsc${name};`);

/** Every letter is half a line wide, and every texture is 200 by 100. */
export function displaysOf(text: string, files: Record<string, string | Uint8Array> = {}): GuiDisplay[] {
  const config = configFromText(BASES.join('') + text);
  const host = {
    textWidth: (words: string) => words.length / 2,
    textureSize: () => ({ width: 200, height: 100 }),
    readFile: (path: string) => files[path] && Buffer.from(files[path]),
  };
  return findSubjects(config, () => true).map((subject) => new GuiDisplay(subject, config, host));
}

export const dialogOf = (controls: string, files = {}, root = ''): GuiDisplay =>
  displaysOf(`${root} class Dialog { idd = 1; class Controls { ${controls} }; };`, files)[0]!;

/** A control's place and text size, in pixels of the screen. */
export const at = (x: number, y: number, width: number, height: number): string =>
  `x = "safeZoneX + ${x} * pixelW"; y = "safeZoneY + ${y} * pixelH"; ${sized(width, height)}`;

export const sized = (width: number, height: number): string =>
  `w = "${width} * pixelW"; h = "${height} * pixelH"; sizeEx = "20 * pixelH"; size = "20 * pixelH"; shadow = 0;`;

/** What is drawn, each with the box round its points in whole pixels: left, top, right, bottom. */
export function drawn(display: GuiDisplay, set: State = {}, timeSeconds = 0) {
  const { width, height } = display.screenSize({ set, timeSeconds });
  const inPixels = (values: number[]) =>
    values.map((value, part) => Math.round(value * (part % 2 ? height : width)) + 0);
  return frameToJson([display.draw({ set, timeSeconds })]).displays[0]!.items.map((item) => {
    const points = item.kind === 'text' ? [item.pos, item.down] : (item.faces ?? item.strokes).flat();
    const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
    const box = inPixels([Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)]);
    return { ...item, box, clip: inPixels(item.clip) };
  });
}

export const texts = (...args: Parameters<typeof drawn>): string[] =>
  drawn(...args).flatMap((item) => (item.kind === 'text' ? [item.text.trim()] : []));
