import { configFromText } from '@boresight/config/testing';
import type { State } from '@boresight/display';
import { frameToJson } from '@boresight/graphics';
import { findSubjects, GuiDisplay } from '../src/index.ts';

export const [RED, GREEN, BLUE, WHITE, BLACK] = [
  [1, 0, 0, 1],
  [0, 1, 0, 1],
  [0, 0, 1, 1],
  [1, 1, 1, 1],
  [0, 0, 0, 1],
];
export const FILLED = 'colorBackground[] = {1,0,0,1};';

/** Declares the game's base classes that the text inherits from, as a mod would. */
export function configOf(text: string) {
  const bases = new Set([...text.matchAll(/: ((?:Rsc|ctrl)\w+)/g)].map(([, name]) => name));
  const undeclared = [...bases].filter((name) => !new RegExp(`class ${name}\\b`).test(text));
  return configFromText(undeclared.map((name) => `class ${name};`).join('') + text);
}

/** Every letter is half a line wide, and every texture outside the game is 200 by 100. */
export function displaysOf(text: string, files: Record<string, string | Uint8Array> = {}): GuiDisplay[] {
  const config = configOf(text);
  const host = {
    textWidth: (words: string) => words.length / 2,
    textureSize: (path: string) => (/^\\?a3/i.test(path) ? undefined : { width: 200, height: 100 }),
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

/** A control 300 by 100 pixels large, at 100, 200, with lines of 20 pixels. The body may restate any of that. */
export const control = (base: string, body = '', name = 'It'): string =>
  `class ${name}: ${/^ctrl/.test(base) ? '' : 'Rsc'}${base} { ${withoutRestated(at(100, 200, 300, 100), body)} ${body} };`;

function withoutRestated(properties: string, body: string): string {
  const own = body.replace(/\bclass .*/s, '');
  return properties.replace(/(\w+) = [^;]*;/g, (whole, name) =>
    new RegExp(`\\b${name} =`).test(own) ? '' : whole,
  );
}

/** What a dialog of that one control draws. */
export const one = (base: string, body = '', set: State = {}, timeSeconds = 0) =>
  drawn(dialogOf(control(base, body)), set, timeSeconds);

export const codesOf = (display: GuiDisplay): string[] => display.diagnostics().map(({ code }) => code);
