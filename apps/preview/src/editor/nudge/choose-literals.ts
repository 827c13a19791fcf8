import { locate } from '@boresight/base';
import type { Value } from '@boresight/config';
import type { Vec2 } from '@boresight/parser';
import type { Literal } from './literal.ts';
import { type Ingredient, keyOf, type SourceText, type WrittenNumber } from './written-number.ts';

/** How much a value must change for each unit right and down, and the numbers that could bring that about. */
export interface Demand {
  /** The name of its element. */
  readonly owner: string;
  readonly value: Value;
  readonly perUnit: Vec2;
  readonly ingredients: readonly Ingredient[];
}

interface Candidate {
  readonly number: WrittenNumber;
  /** What each value that it is part of asks of it. Absent where it is not simply added or subtracted. */
  readonly asks: Map<Demand, Vec2 | undefined>;
}

const SAME_RATE = 1e-3;
const LONGEST_QUOTE = 40;

/**
 * Picks numbers so that each value changes through just one. With `{x, y}` and `{x + size, y}` from one
 * macro call, that is `x` and not `size`. Gives the first demand that no choice meets, if there is one.
 */
export function chooseLiterals(demands: readonly Demand[]): Literal[] | Demand {
  const unmet = new Set(demands.filter(({ perUnit }) => Math.hypot(...perUnit) > 0));
  const literals: Literal[] = [];
  for (const { number, asks } of candidatesFor(demands)) {
    const [perUnit] = asks.values();
    const suitsAll = perUnit && [...asks].every(([demand, ask]) => unmet.has(demand) && isSame(ask, perUnit));
    if (!suitsAll) continue;
    for (const demand of asks.keys()) unmet.delete(demand);
    literals.push({ ...number, perUnit });
  }
  const [firstUnmet] = unmet;
  return firstUnmet ?? literals;
}

/** The most used first, and among equals the last written: a sum tends to end in its adjustment. */
function candidatesFor(demands: readonly Demand[]): Candidate[] {
  const candidates = new Map<string, Candidate>();
  for (const demand of demands) {
    const [x, y] = demand.perUnit;
    for (const { number, effect } of demand.ingredients) {
      const candidate = candidates.get(keyOf(number)) ?? { number, asks: new Map() };
      candidate.asks.set(demand, effect === undefined ? undefined : [x * effect, y * effect]);
      candidates.set(keyOf(number), candidate);
    }
  }
  return [...candidates.values()].reverse().sort((a, b) => b.asks.size - a.asks.size);
}

const isSame = (ask: Vec2 | undefined, [x, y]: Vec2): boolean =>
  ask !== undefined && Math.hypot(ask[0] - x, ask[1] - y) <= SAME_RATE * Math.hypot(x, y);

export function explainUnmet({ owner, value, ingredients }: Demand, sourceText: SourceText): string {
  if (ingredients.some(({ effect }) => effect))
    return `${owner} uses one number in ways that do not move together.`;
  const { file, offset, length, macros } = locate(value);
  if (macros[0]) return `${owner} has a position that comes from the macro ${macros[0].name}.`;
  const written = sourceText(file)?.slice(offset, offset + length);
  if (written === undefined) return `${owner} lies in a binarised config.`;
  const quote = written.length > LONGEST_QUOTE ? `${written.slice(0, LONGEST_QUOTE)}…` : written;
  return `${owner} has a position, ${quote}, in which no plain number is added.`;
}
