import type { ConfigClass } from '@boresight/config';
import type { Code } from '@boresight/sqf';
import type { Game } from '../game.ts';

export interface ExtendedHandler {
  readonly code: Code;
  /** Absent for one that is written as a plain property. */
  readonly entry?: ConfigClass;
}

/** CBA's own start-up needs the game, and our stand-ins do its work. */
export const isOfCba = (name: string): boolean => /^(?:cba|slx)(?:_|$)/i.test(name);

/** What the addons have put in one of CBA's handler classes, in load order. This machine is both server and client. */
export function extendedHandlers(
  game: Game,
  holder: ConfigClass | undefined,
  event: string,
): ExtendedHandler[] {
  return (holder?.ownEntries() ?? []).flatMap((entry): ExtendedHandler[] => {
    if (isOfCba(entry.name)) return [];
    if (entry.kind !== 'class')
      return [game.codeIn(holder!, entry.name) ?? []].flat().map((code) => ({ code }));
    const codes = [event, `server${event}`, `client${event}`].flatMap(
      (name) => game.codeIn(entry, name) ?? [],
    );
    return codes.map((code) => ({ code, entry }));
  });
}
