import type { XmlElement } from '@rgrove/parse-xml';
import type { Declarations } from './style-sheet.ts';
import { type SvgDocument, tagOf } from './svg-document.ts';

type Skip = readonly [what: string, help?: string];

const TEXT: Skip = ['Text is skipped', 'Turn it into paths in its editor, or add a text element here.'];
const MARKERS: Skip = [
  'Markers, such as arrowheads, are skipped',
  'Turn the stroke into a path in its editor.',
];

const TAGS = new Map<string, Skip>([
  ['text', TEXT],
  ['flowRoot', TEXT],
  ['image', ['A picture is skipped', 'Save it as a .paa, and give it to a polygon as its texture.']],
]);

const EFFECTS = new Map<string, Skip>([
  ['clip-path', ['A clip path is skipped, so all that it holds is drawn', 'Cut the shapes in its editor.']],
  ['mask', ['A mask is skipped, so all that it holds is drawn', 'Cut the shapes in its editor.']],
  ['filter', ['A filter, such as a blur or a shadow, is skipped']],
  ['transform-origin', ['A transform-origin is skipped']],
  ...['marker', 'marker-start', 'marker-mid', 'marker-end'].map((name) => [name, MARKERS] as const),
]);

/** They paint nothing where they stand. Nor does an editor's own tag, which has a prefix. */
const UNPAINTED =
  /:|^(defs|style|title|desc|metadata|symbol|clipPath|mask|marker|pattern|filter|(linear|radial)Gradient)$/;

export function reportTag(document: SvgDocument, element: XmlElement): void {
  const tag = tagOf(element);
  if (!UNPAINTED.test(tag)) document.skip(element, ...(TAGS.get(tag) ?? [`<${tag}> is skipped`]));
}

export function reportEffects(document: SvgDocument, element: XmlElement, declared: Declarations): void {
  for (const [name, skip] of EFFECTS)
    if ((declared[name]?.trim() ?? 'none') !== 'none') document.skip(element, ...skip);
}
