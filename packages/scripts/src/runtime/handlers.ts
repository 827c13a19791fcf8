import { type Code, LimitReached, type Locals, type SqfValue } from '@boresight/sqf';
import type { Game } from '../game.ts';
import { MOST_HANDLERS } from '../limits.ts';

interface Handler {
  readonly id: number;
  readonly code: Code;
  readonly locals: Locals;
}

export function checkHandlerCount(count: number): void {
  if (count >= MOST_HANDLERS)
    throw new LimitReached(`More than the limit of ${MOST_HANDLERS} handlers wait for one event`);
}

/** The event handlers of one object, control or mission. Events' names ignore case. */
export class Handlers {
  private readonly byEvent = new Map<string, { nextId: number; list: readonly Handler[] }>();

  constructor(private readonly game: Game) {}

  /** `localsFor` gives the variables that the handler has besides `_this`, from its id. */
  add(event: string, code: Code, localsFor: (id: number) => Locals = () => ({})): number {
    const name = event.toLowerCase();
    const entry = this.byEvent.get(name) ?? { nextId: 0, list: [] };
    checkHandlerCount(entry.list.length);
    const id = entry.nextId++;
    entry.list = [
      ...entry.list,
      { id, code, locals: { _thisEvent: event, _thisEventHandler: id, ...localsFor(id) } },
    ];
    this.byEvent.set(name, entry);
    return id;
  }

  /** Without an id, all of the event's. */
  remove(event: string, id?: number): void {
    const entry = this.byEvent.get(event.toLowerCase());
    if (entry) entry.list = entry.list.filter((handler) => id !== undefined && handler.id !== id);
  }

  /** Gives what the last handler gave. */
  fire(event: string, parameters: SqfValue = []): SqfValue {
    const entry = this.byEvent.get(event.toLowerCase());
    let result: SqfValue = null;
    if (!entry) return result;
    const { list } = entry;
    for (const handler of list) {
      const isRemoved = entry.list !== list && !entry.list.includes(handler);
      if (!isRemoved) result = this.game.call(handler.code, { _this: parameters, ...handler.locals });
    }
    return result;
  }

  retained(): SqfValue[] {
    return [...this.byEvent.values()].flatMap(({ list }) =>
      list.flatMap(({ locals }) => Object.values(locals)),
    );
  }
}
