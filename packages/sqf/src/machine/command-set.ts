import type * as nodes from '../syntax/nodes.ts';
import { type Signature, signatureOf } from '../syntax/signatures.ts';
import type { Closure } from '../values/code.ts';
import type { SqfValue } from '../values/value.ts';
import type { Compiler } from './compile.ts';
import type { Outcome } from './outcome.ts';
import type { Thread } from './thread.ts';

// A command is never given nil: one with a nil operand is skipped, and gives nil.
export type NullaryCommand = (thread: Thread) => Outcome;
export type UnaryCommand = (operand: SqfValue, thread: Thread) => Outcome;
export type BinaryCommand = (left: SqfValue, right: SqfValue, thread: Thread) => Outcome;

/** Compiles one use of a command to a faster closure with the same result, if it has a shape that allows that. */
export type UnaryShortcut = (node: nodes.Unary, compiler: Compiler) => Closure | undefined;
export type BinaryShortcut = (node: nodes.Binary, compiler: Compiler) => Closure | undefined;

/** Commands by their names, in any letter case. */
export interface Commands {
  readonly nullary?: Readonly<Record<string, NullaryCommand>>;
  readonly unary?: Readonly<Record<string, UnaryCommand>>;
  readonly binary?: Readonly<Record<string, BinaryCommand>>;
  readonly unaryShortcuts?: Readonly<Record<string, UnaryShortcut>>;
  readonly binaryShortcuts?: Readonly<Record<string, BinaryShortcut>>;
}

/** The commands that a machine runs. Every other command of the game parses, and goes to its host. */
export class CommandSet {
  readonly nullary = new Map<string, NullaryCommand>();
  readonly unary = new Map<string, UnaryCommand>();
  readonly binary = new Map<string, BinaryCommand>();
  readonly unaryShortcuts = new Map<string, UnaryShortcut>();
  readonly binaryShortcuts = new Map<string, BinaryShortcut>();
  private readonly tables: readonly Commands[];

  /** A later table wins over an earlier one, and over its shortcuts. */
  constructor(...tables: readonly Commands[]) {
    this.tables = tables;
    for (const { nullary, unary, binary, unaryShortcuts, binaryShortcuts } of tables) {
      addAll(this.nullary, nullary);
      addAll(this.unary, unary, this.unaryShortcuts);
      addAll(this.binary, binary, this.binaryShortcuts);
      addAll(this.unaryShortcuts, unaryShortcuts);
      addAll(this.binaryShortcuts, binaryShortcuts);
    }
  }

  with(...tables: readonly Commands[]): CommandSet {
    return new CommandSet(...this.tables, ...tables);
  }

  /** A table may also hold commands that the game lacks. */
  signatureOf(name: string): Readonly<Signature> | undefined {
    const known = signatureOf(name);
    if (known) return known;
    const forms = [this.nullary, this.unary, this.binary].map((table) =>
      table.has(name) ? 'Anything' : undefined,
    );
    return forms.some(Boolean) ? forms : undefined;
  }
}

function addAll<Command>(
  table: Map<string, Command>,
  commands: Readonly<Record<string, Command>> = {},
  outdated?: Map<string, unknown>,
): void {
  for (const name of Object.keys(commands)) {
    table.set(name.toLowerCase(), commands[name]!);
    outdated?.delete(name.toLowerCase());
  }
}
