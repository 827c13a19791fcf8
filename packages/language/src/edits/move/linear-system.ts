/** How much each row changes for 1 in some unknown. Rows that do not change are left out. */
export type Column = ReadonlyMap<number, number>;

/** A column, less what the columns before it can do. */
interface Reduced {
  readonly unknown: number;
  readonly column: Column;
  /** A row that it changes, and that no later one does. */
  readonly pivot: number;
  /** How much of each earlier one was taken from it. */
  readonly taken: ReadonlyMap<number, number>;
}

/** Columns are measured in single precision, so less than this share of one is noise. */
const NOISE = 1e-4;

const largestOf = (column: Column): number =>
  [...column.values()].reduce((largest, value) => Math.max(largest, Math.abs(value)), 0);

/**
 * Sparse Gaussian elimination that prefers earlier unknowns: one is used only for what those before it
 * cannot do. With `{x, y}` and `{x + size, y}` as rows, a move changes `x` and leaves `size`.
 */
export class LinearSystem {
  private readonly basis: Reduced[] = [];
  private readonly basisByPivot = new Map<number, number>();

  constructor(columns: readonly Column[]) {
    columns.forEach((column, unknown) => {
      const { rest, taken } = this.reduce(column);
      const floor = NOISE * largestOf(column);
      const kept = new Map([...rest].filter(([, value]) => Math.abs(value) > floor));
      const largest = largestOf(kept);
      const [pivot] = [...kept].findLast(([, value]) => Math.abs(value) === largest) ?? [];
      if (pivot === undefined) return;
      this.basisByPivot.set(pivot, this.basis.length);
      this.basis.push({ unknown, column: kept, pivot, taken });
    });
  }

  /** The unknowns that are not 0, by index. Where no answer meets all rows, some rows are missed. */
  solve(wanted: Column): Map<number, number> {
    const { taken: amounts } = this.reduce(wanted);
    const solution = new Map<number, number>();
    for (let at = this.basis.length - 1; at >= 0; at--) {
      const amount = amounts.get(at);
      if (!amount) continue;
      const { unknown, taken } = this.basis[at]!;
      solution.set(unknown, amount);
      for (const [earlier, share] of taken)
        amounts.set(earlier, (amounts.get(earlier) ?? 0) - share * amount);
    }
    return solution;
  }

  private reduce(column: Column): { rest: Column; taken: Map<number, number> } {
    const rest = new Map(column);
    const taken = new Map<number, number>();
    const first = [...column.keys()].reduce(
      (least, row) => Math.min(least, this.basisByPivot.get(row) ?? least),
      this.basis.length,
    );
    for (let at = first; at < this.basis.length; at++) {
      const { column: other, pivot } = this.basis[at]!;
      const share = (rest.get(pivot) ?? 0) / other.get(pivot)!;
      if (share === 0) continue;
      for (const [row, value] of other) rest.set(row, (rest.get(row) ?? 0) - share * value);
      rest.delete(pivot);
      taken.set(at, share);
    }
    return { rest, taken };
  }
}
