import type { Input, StateValue } from '@boresight/display';
import { INTERFACE_SIZES, type Screen } from '@boresight/display';

/** An input, with what it reads in the layout that it was found in. */
export interface LiveInput {
  readonly input: Input;
  readonly value: StateValue | undefined;
}

/** By the number of monitors. */
const RESOLUTIONS = {
  1: ['1280x720', '1600x1200', '1920x1080', '1920x1200', '2560x1440', '3440x1440', '3840x2160'],
  3: ['3840x1024', '5040x1050', '5760x1080', '5760x1200', '7680x1440'],
} as const;

export const choicesOf = (values: readonly StateValue[]): Input['choices'] =>
  values.map((value) => ({ value }));

export function screenInputs({ bounds, interfaceSize, monitors }: Screen): LiveInput[] {
  const sizeName = Object.entries(INTERFACE_SIZES).find(([, size]) => size === interfaceSize)?.[0];
  return [
    choice('screen', 'The resolution, in pixels.', RESOLUTIONS[monitors], `${bounds.width}x${bounds.height}`),
    choice(
      'interfaceSize',
      "The game's Interface Size setting.",
      Object.keys(INTERFACE_SIZES),
      sizeName ?? interfaceSize,
    ),
    choice(
      'monitors',
      'How many the resolution spans. Of three, the safe zone is the middle one.',
      [1, 3],
      monitors,
    ),
  ];
}

/** As text, since a number's control would also offer a field for values that are none of these. */
function choice(key: string, summary: string, values: readonly StateValue[], value: StateValue): LiveInput {
  return {
    input: { key, type: 'text', group: 'Screen', summary, readers: [], choices: choicesOf(values) },
    value,
  };
}
