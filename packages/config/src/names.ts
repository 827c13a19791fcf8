import type { Statement } from './syntax.ts';

/** Up to here, searching a list is as quick as a map. */
const MOST_LISTED = 12;

export const isSameName = (a: string, b: string): boolean =>
  a.length === b.length && (a === b || a.toLowerCase() === b.toLowerCase());

/** Whether a body is short and uses no name twice, as most are. Such a one needs no table. */
export function isShortAndDistinct(body: readonly Statement[]): boolean {
  if (body.length > MOST_LISTED) return false;
  for (let index = 1; index < body.length; index++) {
    const { name } = body[index]!;
    for (let earlier = 0; earlier < index; earlier++) if (isSameName(body[earlier]!.name, name)) return false;
  }
  return true;
}
