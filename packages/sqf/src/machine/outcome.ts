import type { SqfValue } from '../values/value.ts';

/**
 * What code gives in place of a value while its thread jumps out of a scope, or suspends. Whoever gets it
 * returns `thread.resumeWith(theRest)`. That costs one comparison where nothing unwinds, which is nearly always.
 */
export const UNWINDING: unique symbol = Symbol('unwinding');

export type Outcome = SqfValue | typeof UNWINDING;
