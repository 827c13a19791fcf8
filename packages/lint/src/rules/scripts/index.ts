import type { Rule } from '../../rule.ts';

/** What a run of the mod's scripts reports. `check` runs none, so it never gives these. */
export const SCRIPT_RULES: readonly Rule[] = [
  {
    code: 'missing-script',
    level: 'warning',
    summary: 'A script names a file that is not found.',
    explanation:
      'The file counts as empty. Check its path, or load the mod that has it with `--mod`. It is only a ' +
      "note for a script of CBA or ACE, and for the game's own, which are never run.",
  },
  {
    code: 'not-drawn',
    level: 'note',
    summary: 'A script shows something that Boresight does not draw.',
    explanation: 'The script goes on. Maps, 3D icons and displays on textures are of this kind.',
  },
  {
    code: 'script-fault',
    level: 'error',
    summary: 'A script does not parse, or stops at a command.',
    explanation:
      'That handler or thread ends there, and the others go on. A fault may follow from a guess, such as an ' +
      'empty array where the game would give a full one, so read the guesses too.',
  },
  {
    code: 'script-guess',
    level: 'note',
    summary: 'A script read something that only the game or another mod knows, and was given a default.',
    explanation: 'What rests on it may be wrong. Each says how a set-up can give the right value.',
  },
  {
    code: 'undefined-function',
    level: 'warning',
    summary: "A script uses a function that has the mod's own tag, and that the mod has not defined.",
    explanation:
      'The game does nothing for such a call and says nothing, so a renamed function goes unnoticed.',
  },
];
