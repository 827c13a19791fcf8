import { counted, type Diagnostic, InputError, placeAt } from '@boresight/base';
import type { Vec2 } from '@boresight/parser';
import { boundsOfPoints, IDENTITY } from '../edits/geometry/matrix.ts';
import { type NewClass, printClass } from '../edits/text/print.ts';
import { type Figure, leavesOf, pointsOf } from './figure.ts';
import { classOf } from './figure-classes.ts';
import { FigureReader } from './figure-reader.ts';
import { lengthOf } from './lengths.ts';
import { classNameOf } from './names.ts';
import { SvgDocument } from './svg-document.ts';
import { type Area, fitting, parseViewBox } from './transforms.ts';

export interface SvgOptions {
  /** What the `viewBox` is fitted to, in the display's coordinates. By default the whole display. */
  readonly box?: Area | undefined;
  /** The bone that every point hangs on. The box is then measured from it. */
  readonly bone?: string | undefined;
  /** How far a line may stray from the drawing, in heights of the display. */
  readonly tolerance?: number | undefined;
  /** The display's width over its height, so that circles stay round on it. */
  readonly aspect?: number | undefined;
  /** By default a drawing in one colour takes the display's, and any other keeps its own. */
  readonly colors?: 'own' | 'display' | undefined;
}

export interface ImportedSvg {
  /** One group, named after the file. */
  readonly group: NewClass;
  readonly pointCount: number;
  readonly colors: 'own' | 'display';
  readonly skipped: readonly Diagnostic[];
}

/** Half a pixel, on a display of 500. */
const DEFAULT_TOLERANCE = 0.001;
/** Points are written no finer than this. */
const LEAST_TOLERANCE = 0.00001;
/** What a browser gives a drawing that states no size. */
const DEFAULT_VIEWPORT: Vec2 = [300, 150];

/** Strokes become lines and fills become faces. Throws an `InputError` if that leaves nothing. */
export function importSvg(file: string, text: string, options: SvgOptions = {}): ImportedSvg {
  const {
    box: [x, y, width, height] = [0, 0, 1, 1],
    bone,
    tolerance = DEFAULT_TOLERANCE,
    aspect = 1,
  } = options;
  const document = new SvgDocument(file, text);
  const view = viewOf(document);
  const matrix = fitting(
    view,
    [x * aspect, y, width * aspect, height],
    document.root.attributes.preserveAspectRatio,
  );
  const figures = new FigureReader(document, Math.max(tolerance, LEAST_TOLERANCE)).read(matrix, [
    view[2],
    view[3],
  ]);
  if (figures.length === 0) {
    const [first] = document.skipped;
    throw new InputError('The drawing has no stroke or fill to import', {
      ...(first && { help: [first.message, first.help].join(' ').trim() }),
      location: first?.location ?? placeAt(file, text, 0),
    });
  }

  const fileName = file.replace(/^.*[\\/]/, '');
  const whole: Figure = {
    kind: 'group',
    name: classNameOf(fileName.replace(/\.svg$/i, '')) ?? 'Drawing',
    figures,
  };
  const leaves = leavesOf(whole);
  const isOneColor = new Set(leaves.map(({ color }) => color.slice(0, 3).join())).size === 1;
  const colors = options.colors ?? (isOneColor ? 'display' : 'own');
  const pointCount = leaves.reduce((sum, leaf) => sum + pointsOf(leaf).length, 0);
  const comment = `From ${fileName}: ${counted(pointCount, 'point')}.`;
  const group = { ...classOf(whole, { aspect, bone, keepsColors: colors === 'own' }), comment };
  return { group, pointCount, colors, skipped: document.skipped };
}

/** A file to `#include` inside a `class Draw`. */
export const printFragment = ({ group }: ImportedSvg): string =>
  `${printClass(group).replaceAll('\t', '    ')}\n`;

/** Its `viewBox`, or else its size, or else what it draws. */
function viewOf(document: SvgDocument): Area {
  const { viewBox, width, height } = document.root.attributes;
  const stated =
    parseViewBox(viewBox) ?? parseViewBox(`0 0 ${lengthOf(width, 0) ?? 0} ${lengthOf(height, 0) ?? 0}`);
  if (stated) return stated;
  const figures = new FigureReader(document, 0.01).read(IDENTITY, DEFAULT_VIEWPORT);
  const [left, top, right, bottom] = boundsOfPoints(figures.flatMap(leavesOf).flatMap(pointsOf));
  // A level line has no height, and then only its width counts.
  const least = Math.max(right - left, bottom - top) * 1e-9;
  return least > 0 ? [left, top, right - left || least, bottom - top || least] : [0, 0, ...DEFAULT_VIEWPORT];
}
