import { once, type TextEdit } from '@boresight/base';
import type { Tokens } from '../macros/expansion.ts';
import { matchAt, replace, type SourceText, textOf } from '../text/source-file.ts';
import { type Adjustable, adjustablesOf } from './adjustables.ts';
import { type Evaluate, Formula } from './formula.ts';
import { LinearSystem } from './linear-system.ts';
import { steppedText, termText } from './literal.ts';
import type { Coordinate } from './part.ts';

/** How one kind of display reckons its positions. */
export interface Arithmetic {
  readonly evaluate: Evaluate;
  /** Whether positions are counts of cells or shares of the screen, so that the factor is what to change. */
  readonly countsInUnits: boolean;
}

export interface Solution {
  /** What to add to each, rounded as it will be written. None is 0. */
  readonly steps: ReadonlyMap<Adjustable, number>;
  /** The indexes of the coordinates that these leave in the wrong place. */
  readonly missed: readonly number[];
}

/** Its unknowns are the adjustables, by index. */
interface System {
  readonly adjustables: readonly Adjustable[];
  readonly system: LinearSystem;
}

/** A tenth of a pixel on a display that is a thousand across. */
const DISPLAY_DECIMALS = 4;
const MOST_DECIMALS = 12;
const TOLERANCE = 5e-5;

export const decimalsFor = (gain: number): number =>
  Math.min(MOST_DECIMALS, Math.max(0, DISPLAY_DECIMALS + Math.round(Math.log10(gain))));

/** Finds what to change in the files so that some coordinates change by given amounts. */
export class Steering {
  private readonly formulas: readonly Formula[];
  private readonly adjustables: readonly Adjustable[];
  private inDefinitions: (System & { readonly key: string }) | undefined;
  private readonly systems = {
    here: once(() => this.systemOf(this.ownAdjustables())),
    source: once(() => this.systemOf([...this.sharedAdjustables(), ...this.ownAdjustables()])),
  };

  constructor(
    private readonly coordinates: readonly Coordinate[],
    private readonly arithmetic: Arithmetic,
    private readonly tokens: Tokens,
    private readonly sourceText: SourceText,
  ) {
    this.formulas = coordinates.map(({ value }) => new Formula(value, arithmetic.evaluate));
    this.adjustables = adjustablesOf(this.formulas, tokens, sourceText, 'in files');
  }

  /** At the `source`, what others share is changed before what is the coordinates' own. */
  solve(changes: readonly number[], where: 'here' | 'source'): Solution {
    return this.solveWith(this.systems[where](), changes);
  }

  /** For these rows, whose calls have no argument for the change, definitions are changed instead. */
  solveInDefinitions(changes: readonly number[], rows: ReadonlySet<number>): Solution {
    const key = [...rows].join();
    if (this.inDefinitions?.key !== key) {
      const isOfThose = ({ slopes }: Adjustable): boolean => [...slopes.keys()].some((row) => rows.has(row));
      const own = this.ownAdjustables();
      const order = [
        ...own.filter((one) => !isOfThose(one)),
        ...this.nearestInDefinitions(),
        ...own.filter(isOfThose),
      ];
      this.inDefinitions = { key, ...this.systemOf(order) };
    }
    return this.solveWith(this.inDefinitions, changes);
  }

  private solveWith({ adjustables, system }: System, changes: readonly number[]): Solution {
    const exact = [...system.solve(new Map(changes.entries()))].map(
      ([at, step]) => [adjustables[at]!, step] as const,
    );
    const rounded = exact.map(([one, step]) => [one, Number(step.toFixed(this.decimalsOf(one)))] as const);
    return {
      steps: new Map(rounded.filter(([, step]) => step !== 0)),
      missed: this.missedBy(exact, changes),
    };
  }

  editsFor(steps: Iterable<readonly [Adjustable, number]>): TextEdit[] {
    return [...steps].map(([one, step]) => {
      const [{ stretch, isTerm }, decimals] = [one, this.decimalsOf(one)];
      if (one.role === 'new term')
        return replace(stretch, termText(step, decimals) + (one.unit ? ` * ${one.unit}` : ''));
      return replace(stretch, steppedText({ text: textOf(stretch), isTerm }, step, decimals));
    });
  }

  private missedBy(steps: readonly (readonly [Adjustable, number])[], changes: readonly number[]): number[] {
    const byRow = changes.map((): (readonly [Adjustable, number])[] => []);
    for (const entry of steps) for (const row of entry[0].slopes.keys()) byRow[row]!.push(entry);
    return byRow.flatMap((entries, row) => {
      const formula = this.formulas[row]!;
      // Two that are each in proportion may still be multiplied together.
      const achieved =
        entries.length > 1
          ? formula.resultWith(entries.flatMap(([one, step]) => one.substitutions(row, step))) -
            formula.result
          : entries.reduce((sum, [one, step]) => sum + one.slopes.get(row)! * step, 0);
      return Math.abs(achieved - changes[row]!) * this.coordinates[row]!.gain <= TOLERANCE ? [] : [row];
    });
  }

  private decimalsOf({ slopes }: Adjustable): number {
    const gains = [...slopes].map(([row, slope]) => Math.abs(slope) * this.coordinates[row]!.gain);
    return decimalsFor(gains.reduce((largest, gain) => Math.max(largest, gain), 0));
  }

  private systemOf(adjustables: readonly Adjustable[]): System {
    return { adjustables, system: new LinearSystem(adjustables.map(({ slopes }) => slopes)) };
  }

  /** Numbers before new terms. Of those, the most used, and then the last: a sum tends to end in its adjustment. */
  private ownAdjustables(): Adjustable[] {
    const own = this.adjustables.filter(({ sharedThrough }) => sharedThrough === undefined);
    const counts = own
      .filter(
        ({ role, isMultiplied }) => this.arithmetic.countsInUnits && role !== 'new term' && isMultiplied,
      )
      .sort((a, b) => a.depth - b.depth);
    const inRole = (wanted: Adjustable['role']): Adjustable[] =>
      byUse(own.filter(({ role }) => role === wanted));
    return [...counts, ...inRole('number'), ...inRole('new term')];
  }

  private nearestInDefinitions(): Adjustable[] {
    const all = adjustablesOf(this.formulas, this.tokens, this.sourceText, 'in definitions too');
    const isNew = ({ role }: Adjustable): number => Number(role === 'new term');
    return byUse(
      all.filter(
        ({ level, role, isMultiplied }) =>
          level > 0 && (role === 'new term' || (role === 'number' && !isMultiplied)),
      ),
    ).sort((a, b) => a.level - b.level || isNew(a) - isNew(b));
  }

  /** Constants first, and the nearest of those. The size of a cell is no way to move one thing, so only what is added counts. */
  private sharedAdjustables(): Adjustable[] {
    const isAdded = ({ role, isMultiplied }: Adjustable): boolean => role === 'number' && !isMultiplied;
    const shared = byUse(this.adjustables.filter((one) => one.sharedThrough !== undefined && isAdded(one)));
    const constants = new Set(shared.filter(isInConstant));
    return shared.sort((a, b) => Number(constants.has(b)) - Number(constants.has(a)) || a.level - b.level);
  }
}

/** Whether it stands in a macro without parameters. */
const isInConstant = ({ stretch: { text, start }, level }: Adjustable): boolean =>
  level > 0 && matchAt(/define\s+\w+\s/y, text, text.lastIndexOf('define', start)) !== '';

const byUse = (adjustables: readonly Adjustable[]): Adjustable[] =>
  adjustables.toReversed().sort((a, b) => b.slopes.size - a.slopes.size);
