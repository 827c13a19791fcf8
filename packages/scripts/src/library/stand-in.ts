import { Code, type Outcome, type SqfValue, type Thread } from '@boresight/sqf';
import type { OrNothing } from '../or-nothing.ts';

/** `_this` as a list, in which nil is `undefined`, so that a parameter can have a default. */
export type Parameters = readonly (Exclude<SqfValue, null> | undefined)[];

/** Our own version of a library's function. `whole` is `_this` as it was given. */
export type StandIn = (parameters: Parameters, thread: Thread, whole: SqfValue) => OrNothing<Outcome>;

/** By the functions' names. */
export type StandIns = Readonly<Record<string, StandIn>>;

export function codeOf(standIn: StandIn, isFinal = false): Code {
  const run = (thread: Thread): Outcome => {
    const whole = thread.read(thread.machine.names.this);
    const parameters = (Array.isArray(whole) ? whole : [whole]).map((value) => value ?? undefined);
    const result = standIn(parameters, thread, whole) ?? null;
    return typeof result === 'number' ? Math.fround(result) : result;
  };
  return new Code(
    () => '',
    () => run,
    isFinal,
  );
}

/** CBA takes a missing function for an empty one. Mods hand it those of other mods, which may not be loaded. */
export const NO_CODE: Code = codeOf(() => null);

/** For functions that only act on what no display shows. */
export const ignored = (names: string, result: SqfValue = null): StandIns =>
  Object.fromEntries(names.split(' ').map((name) => [name, () => structuredClone(result)]));
