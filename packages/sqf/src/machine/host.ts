import type { SourceMap, Span } from '@boresight/base';
import type { SqfFault } from '../fault.ts';
import type { Namespace } from '../values/namespace.ts';
import type { SqfValue } from '../values/value.ts';
import type { Outcome } from './outcome.ts';
import type { Thread } from './thread.ts';

/** A use of a command of the game that the machine's `CommandSet` lacks. */
export interface UnknownCommand {
  /** In lower case. */
  readonly name: string;
  readonly spelling: string;
  /** The type that the game would give, such as `Number`, `Object` or `Nothing`. */
  readonly returns: string;
}

/** What a machine asks of whoever runs it. A thread's `site` says where it is. */
export interface Host {
  onFault(fault: SqfFault, site: Span | undefined): void;
  runUnknown(command: UnknownCommand, operands: readonly SqfValue[], thread: Thread): Outcome;
  /** A global variable is read that has no value, or with `outerLocals` a local one. Without this, it gives nil. */
  readUndefined?(spelling: string, thread: Thread): SqfValue;
  /** Where a text that is being compiled came from, if it is that of a preprocessed file. */
  sourceOf?(text: string): SourceMap | undefined;
  /** Makes a namespace, when it is first used. */
  createNamespace?(name: string): Namespace;
  /** Local variables that outlast a script, as those of `__EXEC` do. */
  readonly outerLocals?: {
    get(name: string): SqfValue | undefined;
    set(name: string, value: SqfValue): void;
  };
  /** The values that it holds for the scripts, such as objects and the arguments of handlers. They count as memory. */
  retained?(): Iterable<SqfValue>;
}
