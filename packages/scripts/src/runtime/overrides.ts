import {
  Code,
  type Commands,
  deepCopy,
  type Outcome,
  type SqfValue,
  type Thread,
  type VariableHolder,
} from '@boresight/sqf';
import type { Game } from '../game.ts';
import { variableSubject } from '../report/missing-names.ts';

/** What the user puts in place of the scripts' and the world's own values. */
export class Overrides {
  private readonly supplies = new Map<string, SqfValue>();
  private readonly holds = new Map<VariableHolder, Map<string, SqfValue>>();

  constructor(private readonly game: Game) {}

  /** From now on the command gives this value or, if it is code, what that gives for the operands. */
  supply(command: string, value: SqfValue): void {
    if (value === null) this.supplies.delete(command.toLowerCase());
    else this.supplies.set(command.toLowerCase(), value);
  }

  /** Nothing for a command that is not supplied. */
  supplied(name: string, operands: readonly SqfValue[], thread: Thread): Outcome | undefined {
    const value = this.supplies.get(name);
    if (value === undefined) return undefined;
    this.game.journal.withdraw(name);
    if (!(value instanceof Code)) return deepCopy(value, thread.budget);
    return thread.call(value, operands.length === 1 ? operands[0]! : [...operands]);
  }

  /** The same commands, which heed `supply` and give numbers as the floats that SQF has. */
  suppliable({ nullary, unary, binary }: Commands): Commands {
    const { supplies } = this;
    const finish = (outcome: Outcome): Outcome =>
      typeof outcome === 'number' ? Math.fround(outcome) : outcome;
    return {
      nullary: mapped(
        nullary,
        (name, command) => (thread) =>
          supplies.size > 0 && supplies.has(name)
            ? this.supplied(name, [], thread)!
            : finish(command(thread)),
      ),
      unary: mapped(
        unary,
        (name, command) => (operand, thread) =>
          supplies.size > 0 && supplies.has(name)
            ? this.supplied(name, [operand], thread)!
            : finish(command(operand, thread)),
      ),
      binary: mapped(
        binary,
        (name, command) => (left, right, thread) =>
          supplies.size > 0 && supplies.has(name)
            ? this.supplied(name, [left, right], thread)!
            : finish(command(left, right, thread)),
      ),
    };
  }

  hold(holder: VariableHolder, spelling: string, value: SqfValue): void {
    const name = spelling.toLowerCase();
    this.holds.set(holder, (this.holds.get(holder) ?? new Map()).set(name, value));
    holder.held.add(name);
    holder.overwrite(name, deepCopy(value, this.game.machine.budget));
    if (holder === this.game.mission) this.game.journal.withdraw(variableSubject(name));
  }

  release(holder: VariableHolder, spelling: string): void {
    this.holds.get(holder)?.delete(spelling.toLowerCase());
    holder.held.delete(spelling.toLowerCase());
  }

  /** An array or a hash map can be changed in place, without a write to its variable. */
  renewHolds(): void {
    for (const [holder, values] of this.holds) {
      for (const [name, value] of values)
        if (typeof value === 'object') holder.overwrite(name, copyOf(value));
    }
  }
}

const copyOf = (value: SqfValue): SqfValue => (Array.isArray(value) ? value.map(copyOf) : value);

const mapped = <Command>(
  table: Readonly<Record<string, Command>> = {},
  wrap: (name: string, command: Command) => Command,
): Record<string, Command> =>
  Object.fromEntries(
    Object.entries(table).map(([name, command]) => [name, wrap(name.toLowerCase(), command)]),
  );
