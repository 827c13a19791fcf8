import type { Statement } from '../syntax.ts';
import type { Included } from './tokens.ts';

/** Takes the place of a missing include or of an unknown macro's call, either of which may hold any statement. */
export const GAP: Included = { statements: [], classDepth: 0 };

const bodiesWithGaps = new WeakSet([GAP.statements]);

export const noteGapIn = (body: readonly Statement[]): void => void bodiesWithGaps.add(body);

/** Whether statements may be missing from this very body, whatever the classes in it lack. */
export const hasGap = (body: readonly Statement[]): boolean => bodiesWithGaps.has(body);
