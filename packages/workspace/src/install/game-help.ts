import type { Diagnostic } from '@boresight/base';

/** How each kind of fault names what is, or may well be, the game's. */
const OF_THE_GAME: Readonly<Record<string, RegExp>> = {
  'missing-include': / [\\/]a3[\\/]/i,
  'missing-addon': / A3_/i,
  'missing-parent': /defined in nothing that is loaded/,
};

const NOT_FOUND = 'The game is in none of the Steam libraries: name its folder with --game.';

/** For a load that looked for the game in vain. */
export const withGameHelp = (fault: Diagnostic): Diagnostic =>
  OF_THE_GAME[fault.code]?.test(fault.message)
    ? { ...fault, help: `${fault.help ?? ''} ${NOT_FOUND}`.trim() }
    : fault;
