import { type Font, OTHER_SPACES, type OutlineGlyph, SPACE } from './font.ts';
import metrics from './metrics.generated.json';
import { OUTLINE_UNITS_PER_LINE } from './outlines.ts';
import { GUESSED_PIXEL_SIZE, measuredPixelSize } from './pixel-size.ts';

type FaceName = keyof typeof metrics.advances;

const DEFAULT_FACE: FaceName = 'LucidaConsoleB';
const MISSING = 0xfffd;

const FACES: readonly (readonly [string, FaceName])[] = [
  ...Object.keys(metrics.advances).map((name) => [name, name as FaceName] as const),
  // The game has these too, but their metrics are unknown.
  ['LCD14', 'EtelkaMonospacePro'],
  ['Caveat', 'RobotoCondensed'],
];

/** The fonts that the game itself has. */
export const GAME_FONTS: readonly string[] = FACES.map(([name]) => name);

const built = new Map<FaceName, Font>();

/** Bundled outlines at the metrics of the game's font of this name, or else of its default font. */
export function standInFont(name: string): Font {
  const face = FACES.find(([known]) => known.toLowerCase() === name.toLowerCase())?.[1];
  if (!face) return { ...standInFont(DEFAULT_FACE), kind: 'unknown' };
  if (!built.has(face)) built.set(face, buildFace(face));
  return built.get(face)!;
}

function buildFace(face: FaceName): Font {
  const glyphs = new Map<number, OutlineGlyph>();
  for (const part of ['basic', 'more'] as const) {
    const file = `${face}-${part}`;
    for (const [index, units] of metrics.advances[face][part].entries()) {
      const advance = units / OUTLINE_UNITS_PER_LINE;
      glyphs.set(metrics.characters[part].charCodeAt(index), { kind: 'outline', advance, file, index });
    }
  }
  for (const code of OTHER_SPACES) glyphs.set(code, glyphs.get(SPACE)!);
  const missing = glyphs.get(MISSING)!;
  glyphs.delete(MISSING);
  const pixelSize = measuredPixelSize(face) ?? GUESSED_PIXEL_SIZE;
  return { kind: 'stand-in', glyphs, missing, pixelSize, kerning: new Map() };
}
