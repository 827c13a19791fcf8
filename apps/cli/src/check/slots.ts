import type { Slot } from '@boresight/lint';
import { resultColors as colors, printable } from '../terminal/output.ts';

const VERSION = 1;
const MOST_ELEMENTS = 3;

export const slotsAsJson = (slots: readonly Slot[]): string =>
  JSON.stringify({ version: VERSION, slots }, undefined, 2);

export function slotsAsText(slots: readonly Slot[], isVerbose: boolean): string {
  const lines = slots.flatMap(({ key, macros, displays }) => [
    [colors.bold(key), ...macros].join('  '),
    ...displays.flatMap(({ name, elements }) => {
      const shown = isVerbose ? elements : elements.slice(0, MOST_ELEMENTS);
      const more = elements.length - shown.length;
      return [
        `  ${printable(name)}`,
        ...shown.map((path) => `    ${printable(path)}`),
        ...(more > 0 ? [colors.dim(`    and ${more} more`)] : []),
      ];
    }),
  ]);
  return lines.join('\n');
}
