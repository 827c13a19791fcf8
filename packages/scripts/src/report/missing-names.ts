import { type Diagnostic, suggest } from '@boresight/base';
import type { Game } from '../game.ts';

const FUNCTION_NAME = /^(.+?)_fnc_/i;

const tagOf = (name: string): string => name.toLowerCase().split('_')[0]!;

/** A mod may replace a few functions of another, so having some with the tag is not enough. */
function isOwnTag({ config, options: { workspace } }: Game, tag: string): boolean {
  const addons =
    config
      .child('CfgPatches')
      ?.ownClasses()
      .filter((addon) => workspace.owns(addon)) ?? [];
  const tags =
    config
      .child('CfgFunctions')
      ?.ownClasses()
      .filter((one) => workspace.owns(one)) ?? [];
  return [...addons, ...tags].some(({ name }) => tagOf(name) === tag) && !/^(?:bis|cba)$/.test(tag);
}

export const variableSubject = (spelling: string): string => `variable ${spelling.toLowerCase()}`;

/** A global variable is read that has no value. The game skips whatever rests on it, without a word. */
export function noteUnsetVariable(game: Game, spelling: string): void {
  game.journal.guess(variableSubject(spelling), () =>
    FUNCTION_NAME.test(spelling)
      ? missingFunction(game, spelling)
      : {
          message: `${spelling} is read, but nothing has set it.`,
          help: `If another mod sets it, load that with --mod. Or give it with --hold missionNamespace.${spelling}=VALUE.`,
        },
  );
}

function missingFunction(
  game: Game,
  spelling: string,
): Pick<Diagnostic, 'code' | 'severity' | 'message' | 'help'> {
  const start = FUNCTION_NAME.exec(spelling)![0].toLowerCase();
  const siblings = game.mission.variableNames().filter((name) => name.startsWith(start));
  if (siblings.length === 0 || !isOwnTag(game, tagOf(spelling))) {
    return {
      code: 'script-guess',
      severity: 'note',
      message: `${spelling} is not loaded, so a call to it does nothing and gives nil.`,
      help: `Load its mod with --mod, or define it in a set-up: ${spelling} = {…}.`,
    };
  }
  const near = suggest(spelling.toLowerCase(), siblings);
  return {
    code: 'undefined-function',
    severity: 'warning',
    message: `The mod has not defined ${spelling}, so a call to it does nothing and gives nil.`,
    help: near ? `Did you mean ${near}?` : 'Define it, or remove the call.',
  };
}
