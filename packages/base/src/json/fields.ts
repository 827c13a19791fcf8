import * as z from 'zod/mini';

/** A schema's `error` says what its field takes, to end the sentence "… must be". */
export const takes = (what: string): { error: string } => ({ error: what });

export const described = <Schema extends z.ZodMiniType>(description: string, schema: Schema): Schema =>
  schema.check(z.describe(description));

export const FIELD_SEPARATOR = ', ';

/** An object with these fields and no others. Its error for a stray field lists the ones that it takes. */
export function fields<Shape extends z.core.$ZodLooseShape>(
  what: string,
  shape: Shape,
): z.ZodMiniObject<Shape, z.core.$strict> {
  const names = Object.keys(shape).join(FIELD_SEPARATOR);
  return z.strictObject(shape, { error: ({ code }) => (code === 'unrecognized_keys' ? names : what) });
}
