/** Ends an evaluation. It is no `Error`: many strings are names and not code, and a stack trace is costly. */
export class SqfFault {
  constructor(
    readonly message: string,
    readonly needsHost = false,
  ) {}
}

export const MAX_STEPS = 200_000;
export const MAX_DEPTH = 256;
/** Characters and elements in one value, nested ones included. */
export const MAX_SIZE = 100_000;

export function checkDepth(depth: number): void {
  if (depth > MAX_DEPTH) throw new SqfFault(`The code nests deeper than the limit of ${MAX_DEPTH} levels`);
}

export function checkSize(size: number): void {
  if (size > MAX_SIZE)
    throw new SqfFault(`A value grows past the limit of ${MAX_SIZE} characters or elements`);
}
