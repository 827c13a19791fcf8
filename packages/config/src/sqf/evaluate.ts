import { tidyFloat32 } from '@boresight/base';
import { SqfFault } from './fault.ts';
import { Interpreter } from './interpreter.ts';
import type { SqfScope } from './scope.ts';
import { mapNumbers, type SqfValue } from './value.ts';

export type SqfResult =
  | { readonly ok: true; readonly value: SqfValue }
  /** `needsHost`: the code asked for something, such as `safeZoneX`, that the scope's host does not supply. */
  | { readonly ok: false; readonly message: string; readonly needsHost: boolean };

/** Runs the SQF of an `__EXEC`, an `__EVAL` or a number given as text. Numbers in the result are finite. */
export function evaluateSqf(code: string, scope: SqfScope): SqfResult {
  try {
    return { ok: true, value: mapNumbers(new Interpreter(scope).run(code), finish) };
  } catch (fault) {
    if (fault instanceof SqfFault) return { ok: false, message: fault.message, needsHost: fault.needsHost };
    throw fault;
  }
}

function finish(value: number): number {
  if (!Number.isFinite(value))
    throw new SqfFault('The result is no finite number, as after a division by zero');
  // Adding zero turns -0 into 0.
  return tidyFloat32(value) + 0;
}
