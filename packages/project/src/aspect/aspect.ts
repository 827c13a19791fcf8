import type { Aspect } from '@boresight/display';
import type { MfdDisplay } from '@boresight/engine';
import { heightOf, lengthOf, partOf, widthOf } from '@boresight/graphics';
import { readGlass } from '@boresight/parser';
import { nameEndsWith } from '../display-names.ts';
import { glassOf } from '../seats/seat-surfaces.ts';
import { stretchesIn } from './from-bones.ts';
import type { Model } from './models.ts';

export interface AspectClues {
  readonly display: MfdDisplay;
  /** Every display on its glass, itself included. They must agree about the shape of that glass. */
  readonly neighbours: readonly MfdDisplay[];
  readonly model: () => Model | undefined;
  /** The project file's ratios, by the ending of a display's name. */
  readonly settings: ReadonlyMap<string, number>;
}

type Method = (clues: AspectClues) => number | undefined;

const METHODS: readonly (readonly [basis: string, method: Method])[] = [
  ['helmetRight and helmetDown', fromHelmet],
  ['the memory points of the model', fromModel],
  ['the project file', fromSettings],
  ['inferred from the bones', fromBones],
];

/** Width over height, by the most trustworthy clue that there is. */
export function aspectOf(clues: AspectClues): Aspect {
  for (const [basis, method] of METHODS) {
    const ratio = method(clues);
    if (ratio !== undefined && ratio > 0 && Number.isFinite(ratio))
      return { ratio: rounded(ratio), basis, ...(method === fromModel && standingSize(clues)) };
  }
  return { ratio: rounded(assumed(clues)), basis: 'assumed' };
}

const rounded = (ratio: number): number => Number(ratio.toPrecision(4));

/** Its aspect on a square glass. */
const shapeOf = (display: MfdDisplay): number => widthOf(display.area()) / heightOf(display.area());

/** The aspect of a display, given that of a neighbour. */
const carriedOver = (ratio: number, from: MfdDisplay, to: MfdDisplay): number =>
  (ratio / shapeOf(from)) * shapeOf(to);

function fromHelmet({ display }: AspectClues): number | undefined {
  const glass = readGlass(display.configClass);
  return glass.kind === 'helmet' ? Math.hypot(...glass.right) / Math.hypot(...glass.down) : undefined;
}

function fromModel({ display, model }: AspectClues): number | undefined {
  const glass = glassOf(display, model());
  return glass && (lengthOf(glass.right) / lengthOf(glass.down)) * shapeOf(display);
}

/** A glass that lies flat, or faces the side, has none. */
function standingSize({ display, model }: AspectClues): Pick<Aspect, 'metres'> {
  const glass = glassOf(display, model());
  const own = glass && partOf(glass, display.area());
  return own && own.right[0] > 0 && own.down[1] < 0 ? { metres: [own.right[0], -own.down[1]] } : {};
}

function fromSettings({ display, neighbours, settings }: AspectClues): number | undefined {
  for (const named of [display, ...neighbours]) {
    const fitting = [...settings].filter(([ending]) => nameEndsWith(named.name, ending));
    const [longest] = fitting.sort(([a], [b]) => b.length - a.length);
    if (longest) return carriedOver(longest[1], named, display);
  }
  return undefined;
}

/** The median, since any one bone may be stretched on purpose. */
function fromBones({ display, neighbours }: AspectClues): number | undefined {
  const ratios = neighbours
    .flatMap((other) => stretchesIn(other.scene).map((ratio) => carriedOver(ratio, other, display)))
    .sort((a, b) => a - b);
  return ratios[ratios.length >> 1];
}

/** The largest display on the glass is taken to be square. */
function assumed({ display, neighbours }: AspectClues): number {
  const sizeOf = (one: MfdDisplay): number => widthOf(one.area()) * heightOf(one.area());
  const largest = neighbours.reduce((best, other) => (sizeOf(other) > sizeOf(best) ? other : best));
  return carriedOver(1, largest, display);
}
