import { InvalidArgumentError } from 'commander';

/** For an option that may be given many times. */
export const repeated = (value: string, earlier: readonly string[] = []): string[] => [...earlier, value];

export function numberBetween(min: number, max: number): (text: string) => number {
  return (text) => {
    const value = text.trim() === '' ? Number.NaN : Number(text);
    if (value >= min && value <= max) return value;
    throw new InvalidArgumentError(`It must be a number from ${min} to ${max}.`);
  };
}

export const metres = numberBetween(0.0001, 10_000);

export function countUpTo(max: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from 0 to ${max}.`);
  };
}
