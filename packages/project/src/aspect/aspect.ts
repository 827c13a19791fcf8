import type { Scene, Surface, Vec3 } from '@boresight/parser';
import { nameEndsWith } from '../display-names.ts';
import { aspectFromBones } from './from-bones.ts';
import type { Model } from './models.ts';

export interface AspectClues {
  readonly name: string;
  readonly surface: Surface;
  readonly model: () => Model | undefined;
  /** The project file's ratios, by the ending of a display's name. */
  readonly settings: ReadonlyMap<string, number>;
  /** The scenes of every display on the surface, which must all come to the same ratio. */
  readonly scenes: () => readonly Scene[];
}

type Method = (clues: AspectClues) => number | undefined;

const METHODS: readonly (readonly [basis: string, method: Method])[] = [
  ['helmetRight and helmetDown', fromHelmet],
  ['the memory points of the model', fromModel],
  ['the project file', fromSettings],
  ['inferred from the bones', ({ scenes }) => aspectFromBones(scenes())],
];

/** Width over height, by the most trustworthy clue that there is. */
export function aspectOf(clues: AspectClues): { ratio: number; basis: string } {
  for (const [basis, method] of METHODS) {
    const ratio = method(clues);
    if (ratio !== undefined && ratio > 0 && Number.isFinite(ratio)) {
      return { ratio: Number(ratio.toPrecision(4)), basis };
    }
  }
  return { ratio: 1, basis: 'assumed' };
}

function fromHelmet({ surface }: AspectClues): number | undefined {
  return surface.kind === 'helmet' ? Math.hypot(...surface.right) / Math.hypot(...surface.down) : undefined;
}

function fromModel({ surface, model }: AspectClues): number | undefined {
  if (surface.kind !== 'fixed') return undefined;
  const points = model()?.memoryPoints;
  const [topLeft, topRight, bottomLeft] = [surface.topLeft, surface.topRight, surface.bottomLeft].map(
    (name) => points?.get(name.toLowerCase()),
  );
  if (!topLeft || !topRight || !bottomLeft) return undefined;
  const [left, top, right, bottom] = surface.borders;
  return (
    (distance(topLeft, topRight) * (1 - left - right)) / (distance(topLeft, bottomLeft) * (1 - top - bottom))
  );
}

function fromSettings({ name, settings }: AspectClues): number | undefined {
  const fitting = [...settings].filter(([ending]) => nameEndsWith(name, ending));
  return fitting.sort(([a], [b]) => b.length - a.length)[0]?.[1];
}

const distance = (a: Vec3, b: Vec3): number => Math.hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]);
