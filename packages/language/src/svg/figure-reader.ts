import type { Vec2 } from '@boresight/parser';
import type { XmlElement } from '@rgrove/parse-xml';
import { facesOf } from '../edits/draw/faces.ts';
import { IDENTITY, type Matrix, translation } from '../edits/geometry/matrix.ts';
import type { Figure } from './figure.ts';
import { flatten } from './flatten.ts';
import { diagonalOf, lengthOf, numbersIn } from './lengths.ts';
import { SVG_LIMITS } from './limits.ts';
import { nameOf } from './names.ts';
import { INITIAL_STYLE, inherit, opacityOf, Paints, type Style } from './paint.ts';
import { pathOfShape } from './shape-paths.ts';
import { type Declarations, StyleSheet } from './style-sheet.ts';
import { childrenOf, type SvgDocument, tagOf } from './svg-document.ts';
import { composed, fitting, parseTransform, parseViewBox, scaleOf } from './transforms.ts';
import { reportEffects, reportTag } from './unsupported.ts';

/** What an element takes from those round it. */
interface Surroundings {
  readonly matrix: Matrix;
  readonly viewport: Vec2;
  readonly style: Style;
  readonly opacity: number;
  /** The elements that are being read, outermost first. */
  readonly within: readonly XmlElement[];
}

/** Walks a drawing as a viewer would paint it. */
export class FigureReader {
  private readonly sheet: StyleSheet;
  private readonly paints: Paints;
  private elementCount = 0;
  private pointCount = 0;
  private rootScale = 1;

  constructor(
    private readonly document: SvgDocument,
    private readonly tolerance: number,
  ) {
    this.sheet = new StyleSheet(document);
    this.paints = new Paints(document, this.sheet);
  }

  /** `matrix` takes the root's user units to heights of the display. */
  read(matrix: Matrix, viewport: Vec2): Figure[] {
    const { root } = this.document;
    this.rootScale = scaleOf(matrix);
    const outermost = { matrix, viewport, style: INITIAL_STYLE, opacity: 1, within: [] };
    return this.children(root, this.enter(root, this.sheet.declaredFor(root), outermost));
  }

  private children(element: XmlElement, inside: Surroundings): Figure[] {
    return childrenOf(element).flatMap((child) => this.element(child, inside));
  }

  /** `use` is the element that repeats this one. */
  private element(element: XmlElement, outside: Surroundings, use?: XmlElement): Figure[] {
    if (++this.elementCount > SVG_LIMITS.elements)
      throw this.document.tooLarge(`${SVG_LIMITS.elements} elements`, element);
    if (outside.within.length > SVG_LIMITS.depth)
      throw this.document.tooLarge(`${SVG_LIMITS.depth} levels`, element);
    const declared = this.sheet.declaredFor(element);
    if (declared.display?.trim() === 'none') return [];

    const tag = tagOf(element);
    const path = pathOfShape(tag, declared, outside.viewport);
    const inside = (): Surroundings => this.enter(element, declared, outside);
    if (path !== undefined) return this.shape(element, path, declared, inside());
    if (tag === 'g' || tag === 'a') return named(element, this.children(element, inside()));
    if (tag === 'use') return named(element, this.repeated(element, inside()));
    if (tag === 'svg' || (tag === 'symbol' && use))
      return named(element, this.children(element, inViewport(element, use, inside())));
    if (tag === 'switch') {
      // Illustrator puts its own data first, behind an extension that no viewer has.
      const chosen = childrenOf(element).find(
        ({ attributes }) => attributes.requiredExtensions === undefined,
      );
      return chosen ? this.element(chosen, inside()) : [];
    }
    reportTag(this.document, element);
    return [];
  }

  private enter(element: XmlElement, declared: Declarations, outside: Surroundings): Surroundings {
    reportEffects(this.document, element, declared);
    const transform = parseTransform(declared.transform);
    if (!transform) this.document.skip(element, `The transform "${declared.transform}" is skipped`);
    return {
      matrix: composed(outside.matrix, transform ?? IDENTITY),
      viewport: outside.viewport,
      style: inherit(outside.style, declared),
      opacity: outside.opacity * opacityOf(declared.opacity),
      within: [...outside.within, element],
    };
  }

  private repeated(use: XmlElement, inside: Surroundings): Figure[] {
    const original = this.document.linkedFrom(use);
    if (!original || inside.within.includes(original)) {
      this.document.skip(
        use,
        `A <use> of ${original ? 'itself' : 'something that is not in this file'} is skipped`,
      );
      return [];
    }
    const matrix = composed(inside.matrix, translation(cornerOf(use, inside.viewport)));
    const figures = this.element(original, { ...inside, matrix }, use);
    const [only] = figures;
    const name = nameOf(use);
    return name && only?.kind === 'group' && figures.length === 1 ? [...only.figures] : figures;
  }

  private shape(element: XmlElement, path: string, declared: Declarations, inside: Surroundings): Figure[] {
    const { matrix, viewport, style, opacity } = inside;
    if (style.visibility !== 'visible') return [];
    const { outlines, fault } = flatten(path, matrix, this.tolerance, (points) => {
      this.pointCount += points;
      if (this.pointCount > SVG_LIMITS.points)
        throw this.document.tooLarge(`${SVG_LIMITS.points} points`, element);
    });
    if (fault) this.document.skip(element, `The rest of a path is skipped: ${fault}`);

    const figures: Figure[] = [];
    const fill = this.paints.of(element, style, 'fill', opacity);
    const faces = fill ? facesOf(outlines, style['fill-rule'] === 'evenodd' ? 'evenodd' : 'nonzero') : [];
    if (fill && faces.length > 0) figures.push({ kind: 'fill', name: 'Fill', color: fill, faces });

    const stroke = this.paints.of(element, style, 'stroke', opacity);
    const scale = declared['vector-effect'] === 'non-scaling-stroke' ? this.rootScale : scaleOf(matrix);
    const width = scale * (lengthOf(style['stroke-width'], diagonalOf(viewport)) ?? 1);
    if (stroke && width > 0 && outlines.length > 0) {
      const isDashed = numbersIn(style['stroke-dasharray']).some((dash) => dash > 0);
      if (isDashed) this.document.skip(element, "Dashes take the game's own lengths");
      figures.push({ kind: 'stroke', name: 'Stroke', color: stroke, outlines, width, isDashed });
    }

    const name = nameOf(element) ?? tagOf(element);
    return figures.length > 1
      ? [{ kind: 'group', name, figures }]
      : figures.map((only) => ({ ...only, name }));
  }
}

/** A group without a name only passed on its style, so its figures join those round it. */
function named(element: XmlElement, figures: Figure[]): Figure[] {
  const name = nameOf(element);
  return name && figures.length > 0 ? [{ kind: 'group', name, figures }] : figures;
}

const cornerOf = ({ attributes }: XmlElement, [width, height]: Vec2): Vec2 => [
  lengthOf(attributes.x, width) ?? 0,
  lengthOf(attributes.y, height) ?? 0,
];

/** Within an inner `svg` or a `symbol`, whose size a `use` may give. */
function inViewport(element: XmlElement, use: XmlElement | undefined, outside: Surroundings): Surroundings {
  const { width, height } = { ...element.attributes, ...use?.attributes };
  const [outerWidth, outerHeight] = outside.viewport;
  const size: Vec2 = [
    lengthOf(width, outerWidth) ?? outerWidth,
    lengthOf(height, outerHeight) ?? outerHeight,
  ];
  const corner = cornerOf(element, outside.viewport);
  const view = parseViewBox(element.attributes.viewBox);
  const inner = view
    ? fitting(view, [...corner, ...size], element.attributes.preserveAspectRatio)
    : translation(corner);
  return { ...outside, matrix: composed(outside.matrix, inner), viewport: view ? [view[2], view[3]] : size };
}
