import type { Code, ScriptHandle, SqfValue } from '@boresight/sqf';
import type { Game } from '../game.ts';
import { LONGEST_SETUP_SECONDS } from '../limits.ts';
import type { SetupScript } from '../options.ts';

const HELD_NAME = /^((?:mission|ui|profile|parsing)namespace)\.(.+)$/i;

export const runsBeforeBoot = ({ file }: SetupScript): boolean => /\.preinit\.sqf$/i.test(file);

/** What set-ups, buttons and the console get as `_this`. */
export const userParameters = ({ world }: Game): SqfValue[] => [world.vehicle ?? world.player, world.player];

/** The user's own code. It may use macros, as a script's file may. */
export const compileUserCode = (game: Game, { file, text }: SetupScript): Code =>
  game.machine.compile(() => game.files.expand(game.options.workspace.scripts.adopt(file, text)));

export const isHoldLabel = (file: string): boolean => file.startsWith('<hold ');

export function applyHolds(game: Game): void {
  const { world, machine, journal } = game;
  for (const [written, text] of Object.entries(game.options.holds ?? {})) {
    const [, namespace, name = written] = HELD_NAME.exec(written) ?? [];
    const file = `<hold ${written}>`;
    const value = game.call(compileUserCode(game, { file, text }), { _this: userParameters(game) });
    if (value === null) {
      const site = { source: game.files.unplaced(text, file), start: 0, end: text.length };
      journal.fault(`The hold of ${written} gives no value. A text needs quotes, as in '${text}'`, site);
      continue;
    }
    game.overrides.hold(
      namespace ? machine.namespace(namespace.toLowerCase()) : (world.vehicle ?? world.player),
      name,
      value,
    );
  }
}

/** Lets the game run until a script of the user's has ended. `advance` gives false once the run has stopped. */
export function awaitScript(game: Game, handle: ScriptHandle, advance: () => boolean): void {
  const endSeconds = game.gameSeconds + LONGEST_SETUP_SECONDS;
  while (handle.thread && game.gameSeconds < endSeconds && advance());
  if (handle.thread && game.gameSeconds >= endSeconds) {
    const message = `This still waits after the limit of ${LONGEST_SETUP_SECONDS} seconds of the game's time`;
    game.journal.fault(message, handle.thread.site, 'limit-exceeded');
  }
  handle.thread = undefined;
}
