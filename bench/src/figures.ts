/** One measurement. Those with one label are shown together, as a range. */
export interface Figure {
  readonly label: string;
  readonly value: number;
  readonly unit: string;
}

export const figure = (label: string, value: number, unit: string): Figure => ({ label, value, unit });

export const median = (values: readonly number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1]!;

/** Three figures, which is more than any of these timings can claim. */
export const round = (value: number): number => Number(value.toPrecision(3));

/** A row of a Markdown table, as docs/performance.md has them. */
export function rowOf(alike: readonly Figure[]): string {
  const { label, unit } = alike[0]!;
  const values = alike.map(({ value }) => value);
  const [least, most] = [Math.min(...values), Math.max(...values)].map((value) =>
    round(value).toLocaleString('en-US'),
  );
  return `| ${label} | ${least === most ? least : `${least} to ${most}`} ${unit} |`;
}
