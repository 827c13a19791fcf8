import { numbersIn, variablesIn } from '../pages/terms.ts';
import type { Reader } from './uses.ts';

type Range = readonly [min: number, max: number];

/** The values of a source that take its bones from end to end. */
export function rangeOfBones(readers: readonly Reader[]): Range | undefined {
  return spanning(
    readers.flatMap((reader) => {
      if (reader.type !== 'linear' && reader.type !== 'rotational') return [];
      const { scale, offset } = reader.reading;
      return [reader.min, reader.max].map((end) => (end - offset) / scale);
    }),
  );
}

/** From 0 to beyond the thresholds of the conditions that read nothing else. */
export function rangeOfConditions(readers: readonly Reader[]): Range | undefined {
  const thresholds = readers.flatMap((reader) =>
    reader.type === 'group' && reader.condition && variablesIn(reader.condition).length === 1
      ? numbersIn(reader.condition)
      : [],
  );
  return spanning([0, ...thresholds.map((threshold) => Math.floor(threshold) + 1)]);
}

function spanning(values: readonly number[]): Range | undefined {
  const sorted = values.filter(Number.isFinite).sort((a, b) => a - b);
  const [min, max] = [sorted[0], sorted.at(-1)].map((end) => Number(end?.toPrecision(4)));
  return min! < max! ? [min!, max!] : undefined;
}
