import { once } from '@boresight/base';
import type { Font as Face, PathCommand } from 'fontkitten';
import type { AssetHost, FontFile } from '../asset-host.ts';
import type { OutlineGlyph } from './font.ts';
import { fontParser } from './font-parser.ts';
import { OUTLINE_UNITS_PER_LINE } from './outlines.ts';

/** In line heights. They are about those of RobotoCondensed and Purista, so letters stand level with theirs. */
const EM = 0.77;
const BASELINE = 0.8;
const REGULAR_WEIGHT = 400;
/** The renderers draw no cubic curve. Four quadratic ones stay within a thousandth of its length. */
const PIECES = 4;

/** Letters from the project's font files, for those that a font lacks. The first file that has one gives it. */
export function spareGlyphs(host: AssetHost): (code: number) => OutlineGlyph | undefined {
  const faces = once(() => (host.fontFiles?.() ?? []).map((file) => ({ file, face: openFace(file, host) })));
  const known = new Map<number, OutlineGlyph | undefined>();
  function find(code: number): OutlineGlyph | undefined {
    for (const { file, face } of faces()) {
      const glyph = face && unlessDamaged(file, host, () => glyphOf(face, code));
      if (glyph) return glyph;
    }
    return undefined;
  }
  return (code) => {
    // Not remembered, since the parser may be on its way.
    if (!fontParser()) return undefined;
    if (!known.has(code)) known.set(code, find(code));
    return known.get(code);
  };
}

/** The parser reads tables as they are used, and throws whatever bad bytes lead it to. */
function unlessDamaged<T>(file: FontFile, host: AssetHost, read: () => T): T | undefined {
  try {
    return read();
  } catch {
    host.onFault(file.name, 'it is damaged, or is no TrueType or OpenType font');
    return undefined;
  }
}

/** Of a collection, the first. A variable font may start at its thinnest. */
function openFace(file: FontFile, host: AssetHost): Face | undefined {
  const [parse, bytes] = [fontParser()!, file.read()];
  if (!bytes) return undefined;
  return unlessDamaged(file, host, () => {
    const found = parse(bytes as Parameters<typeof parse>[0]);
    const face = found.isCollection ? found.fonts[0]! : found;
    return face.type === 'TTF' && face.variationAxes.wght
      ? face.getVariation({ wght: REGULAR_WEIGHT })
      : face;
  });
}

function glyphOf(face: Face, code: number): OutlineGlyph | undefined {
  if (!face.hasGlyphForCodePoint(code)) return undefined;
  const { advanceWidth, path } = face.glyphForCodePoint(code);
  const scale = (EM * OUTLINE_UNITS_PER_LINE) / face.unitsPerEm;
  const data = pathDataOf(path.transform(scale, 0, 0, -scale, 0, BASELINE * OUTLINE_UNITS_PER_LINE).commands);
  const advance = Math.round(advanceWidth * scale) / OUTLINE_UNITS_PER_LINE;
  if (!Number.isFinite(advance) || /NaN|Infinity/.test(data)) throw new RangeError('It has no size');
  return { kind: 'outline', advance, file: 'spare', index: code, data };
}

/** As `outlineOf` gives it. */
function pathDataOf(commands: readonly PathCommand[]): string {
  let pen = [0, 0];
  let start = pen;
  const step = (letter: string, numbers: readonly number[]): string => {
    const units = numbers.map(Math.round);
    const data = letter + units.map((unit, at) => unit - pen[at % 2]!).join(' ');
    pen = letter === 'z' ? start : units.slice(-2);
    if (letter === 'm') start = pen;
    return data;
  };
  const letters = { moveTo: 'm', lineTo: 'l', quadraticCurveTo: 'q', closePath: 'z' };
  return commands
    .flatMap(({ command, args }) =>
      command === 'bezierCurveTo'
        ? quadraticsOf([...pen, ...args]).map((curve) => step('q', curve))
        : step(letters[command], args),
    )
    .join('');
}

/** Each passes through the cubic at its own ends and middle. */
function quadraticsOf(cubic: readonly number[]): number[][] {
  const pointAt = (t: number): number[] => {
    const weights = [(1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t ** 2 * (1 - t), t ** 3];
    return [0, 1].map((axis) => weights.reduce((sum, weight, at) => sum + weight * cubic[2 * at + axis]!, 0));
  };
  return Array.from({ length: PIECES }, (_, piece) => {
    const [from, middle, to] = [0, 0.5, 1].map((share) => pointAt((piece + share) / PIECES));
    return [...middle!.map((value, axis) => 2 * value - (from![axis]! + to![axis]!) / 2), ...to!];
  });
}
