// Makes the stand-ins for the game's fonts, in packages/graphics/src/fonts, from open fonts.
// Run it after changing the tables below, and raise RENDERER_VERSION.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const graphics = join(import.meta.dirname, '../packages/graphics');
const output = join(graphics, 'src/fonts');
const require = createRequire(join(graphics, 'package.json'));
const fontkit = require('fontkit');

const UNITS_PER_LINE = 1000;

const PURISTA = { ascent: 1.085, descent: 0.21, cap: 0.7, families: ['oxanium', 'exo-2'] };
const ETELKA_MONO = { cap: 0.697, cell: 0.6, families: ['roboto-mono'] };
// The game's Roboto has capitals 15 pixels tall on a line of 28, which fits these older, taller metrics.
const ROBOTO = { ascent: 1.048, descent: 0.271, cap: 0.711, families: [] };

/**
 * The real fonts, in em. `digit` and `letter` are the mean advances of 0-9 and A-Z, and `cell` is the
 * advance of a monospaced font. Each character comes from the first of the `families` that has it.
 */
const FONTS = {
  PuristaLight: { ...PURISTA, weight: 300, digit: 0.56, letter: 0.604 },
  PuristaMedium: { ...PURISTA, weight: 400, digit: 0.573, letter: 0.617 },
  PuristaSemiBold: { ...PURISTA, weight: 600, digit: 0.584, letter: 0.629 },
  PuristaBold: { ...PURISTA, weight: 700, digit: 0.596, letter: 0.641 },
  EtelkaMonospacePro: { ...ETELKA_MONO, weight: 400, ascent: 0.876, descent: 0.26 },
  EtelkaMonospaceProBold: { ...ETELKA_MONO, weight: 700, ascent: 0.89, descent: 0.27 },
  EtelkaNarrowMediumPro: {
    families: [],
    weight: 600,
    ascent: 0.722,
    descent: 0.192,
    cap: 0.697,
    digit: 0.501,
    letter: 0.538,
  },
  LucidaConsoleB: {
    families: ['cousine'],
    weight: 400,
    ascent: 0.789,
    descent: 0.211,
    cap: 0.626,
    cell: 0.603,
  },
  TahomaB: {
    families: ['pt-sans'],
    weight: 400,
    ascent: 1,
    descent: 0.207,
    cap: 0.727,
    digit: 0.546,
    letter: 0.608,
  },
  RobotoCondensedLight: { ...ROBOTO, weight: 300 },
  RobotoCondensed: { ...ROBOTO, weight: 400 },
  RobotoCondensedBold: { ...ROBOTO, weight: 700 },
};

const FALLBACK_FAMILY = 'roboto-condensed';
const SYMBOL_FAMILIES = ['noto-sans-math', 'noto-sans-symbols-2'];
const SUBSETS = ['latin', 'latin-ext', 'cyrillic', 'greek', 'math', 'symbols'];

const range = (first, last) =>
  Array.from({ length: last - first + 1 }, (_, at) => String.fromCodePoint(first + at));

const DIGITS = range(0x30, 0x39);
const CAPITALS = range(0x41, 0x5a);
/** Most displays need only these, so they have a file of their own. */
const BASIC_CHARACTERS = [...range(0x20, 0x7e), ...'°±·×'];
const MORE_CHARACTERS = [
  ...range(0xa1, 0x17e).filter((character) => !BASIC_CHARACTERS.includes(character)),
  ...'ȘșȚț',
  ...range(0x386, 0x3ce),
  ...range(0x400, 0x45f),
  ...'Ґґ–—‘’‚“”„†‡•…‰′″‹›€№™←↑→↓↔↕↖↗↘↙∆−∙√∞≈≠≤≥⊕⊗■□▲△▶▷►▼▽◀◁◄◆◇◊○●★☆⚠✓✕',
];

/** Drawn for a character that a font lacks. */
const MISSING = '\ufffd';

/** A family's files, one for each script. */
function openFamily(family, weight) {
  const folder = join(dirname(require.resolve(`@fontsource/${family}`)), 'files');
  const paths = SUBSETS.map((subset) => join(folder, `${family}-${subset}-${weight}-normal.woff2`));
  const files = paths.filter(existsSync).map((path) => fontkit.create(readFileSync(path)));
  if (files.length === 0) throw new Error(`@fontsource/${family} has no weight ${weight}`);
  return files;
}

/** In em, with y upwards. */
function findGlyph(files, character) {
  const code = character.codePointAt(0);
  const file = files.find((candidate) => candidate.hasGlyphForCodePoint(code));
  if (!file) return undefined;
  const glyph = file.glyphForCodePoint(code);
  return { advance: glyph.advanceWidth / file.unitsPerEm, path: glyph.path.scale(1 / file.unitsPerEm) };
}

const meanAdvance = (files, characters) =>
  characters.reduce((sum, character) => sum + findGlyph(files, character).advance, 0) / characters.length;

/** A family, with the stretches that give it the real font's proportions. */
function fitFamily(family, font) {
  const files = openFamily(family, font.weight);
  const stretch = (wanted, characters) => (wanted ? wanted / meanAdvance(files, characters) : 1);
  return {
    files,
    scaleY: font.cap / findGlyph(files, 'H').path.bbox.maxY,
    letterScaleX: stretch(font.letter, CAPITALS),
    digitScaleX: stretch(font.digit, DIGITS),
  };
}

const symbolFamily = (family) => ({ files: openFamily(family, 400), scaleY: 1, letterScaleX: 1 });

/** The open monospaced fonts mark their zero and the game's do not, so it is made of a narrowed O. */
function plainZero(files) {
  const [zero, letter] = [findGlyph(files, '0'), findGlyph(files, 'O')];
  const scale = zero.path.bbox.width / letter.path.bbox.width;
  const shift = zero.path.bbox.minX - scale * letter.path.bbox.minX;
  return { advance: zero.advance, path: letter.path.transform(scale, 0, 0, 1, shift, 0) };
}

/** In line heights, with y downwards from the top of the line. */
function fitGlyph(character, families, font) {
  const family = families.find(({ files }) => findGlyph(files, character));
  if (!family) return undefined;
  const glyph = font.cell && character === '0' ? plainZero(family.files) : findGlyph(family.files, character);
  const wantedScaleX = DIGITS.includes(character) ? family.digitScaleX : family.letterScaleX;
  const advance = font.cell ?? glyph.advance * wantedScaleX;
  const scaleX = font.cell ? Math.min(1, font.cell / glyph.advance) : wantedScaleX;
  const inset = (advance - scaleX * glyph.advance) / 2;
  const line = font.ascent + font.descent;
  const path = glyph.path.transform(scaleX, 0, 0, -family.scaleY, inset, font.ascent).scale(1 / line);
  return { character, advance: toUnits(advance / line), outline: toPathData(path.commands) };
}

function missingGlyph(font) {
  const inUnits = (em) => toUnits(em / (font.ascent + font.descent));
  const [advance, height, stem] = [inUnits(font.cell ?? 0.6), inUnits(font.cap), inUnits(0.06)];
  const width = advance - 3 * stem;
  const box = (x, y, across, down) => `m${x} ${y}l${across} 0l0 ${down}l${-across} 0z`;
  const outer = box(Math.round(1.5 * stem), inUnits(font.ascent) - height, width, height);
  const hole = box(width - stem, stem, 2 * stem - width, height - 2 * stem);
  return { character: MISSING, advance, outline: outer + hole };
}

const toUnits = (lines) => Math.round(lines * UNITS_PER_LINE);

const LETTERS = { moveTo: 'm', lineTo: 'l', quadraticCurveTo: 'q', closePath: 'z' };

/** SVG path data of relative commands only, since small numbers pack well. */
function toPathData(commands) {
  let pen = [0, 0];
  let start = pen;
  let data = '';
  for (const { command, args } of commands) {
    if (!LETTERS[command]) throw new Error(`The renderers cannot draw ${command}`);
    const units = args.map(toUnits);
    data += LETTERS[command] + units.map((unit, at) => unit - pen[at % 2]).join(' ');
    pen = command === 'closePath' ? start : units.slice(-2);
    if (command === 'moveTo') start = pen;
  }
  return data.replaceAll(' -', '-');
}

function extract(font) {
  const families = [...font.families, FALLBACK_FAMILY].map((family) => fitFamily(family, font));
  families.push(...SYMBOL_FAMILIES.map(symbolFamily));
  const fitAll = (characters) => characters.flatMap((character) => fitGlyph(character, families, font) ?? []);
  return { basic: [missingGlyph(font), ...fitAll(BASIC_CHARACTERS)], more: fitAll(MORE_CHARACTERS) };
}

const write = (name, data) =>
  writeFileSync(join(output, `${name}.generated.json`), `${JSON.stringify(data)}\n`);

mkdirSync(join(output, 'outlines'), { recursive: true });
const metrics = { characters: {}, advances: {} };
for (const [name, font] of Object.entries(FONTS)) {
  metrics.advances[name] = {};
  for (const [part, glyphs] of Object.entries(extract(font))) {
    const characters = glyphs.map((glyph) => glyph.character).join('');
    metrics.characters[part] ??= characters;
    if (characters !== metrics.characters[part])
      throw new Error(`${name} has other characters than the rest`);
    metrics.advances[name][part] = glyphs.map((glyph) => glyph.advance);
    write(
      `outlines/${name}-${part}`,
      glyphs.map((glyph) => glyph.outline),
    );
  }
}
write('metrics', metrics);

// The outlines derive from these fonts, whose licence asks that their notices go with them.
const sources = Object.keys(require('./package.json').devDependencies).filter((name) =>
  name.startsWith('@fontsource/'),
);
const noticeOf = (name) => readFileSync(join(graphics, 'node_modules', name, 'LICENSE'), 'utf8');
const LICENCE_START = 'This Font Software is licensed';
const copyrights = sources.map((name) =>
  noticeOf(name)
    .split(LICENCE_START)[0]
    .split(/ \S+\.ttf:/)[0]
    .trim(),
);
const licence = LICENCE_START + noticeOf(sources[0]).split(LICENCE_START)[1];
writeFileSync(
  join(output, 'OFL.txt'),
  `The stand-in fonts are modified versions of these:\n\n${sources.map((name, at) => `${name.split('/')[1]}: ${copyrights[at]}`).join('\n')}\n\n${licence}`,
);
