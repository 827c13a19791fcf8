import type { Diagnostic } from './diagnostic.ts';

const SEVERITY_RANKS = { error: 1, warning: 2, note: 3 } as const;

const rankOf = ({ code, severity }: Diagnostic): number =>
  code === 'missing-include' && severity !== 'note' ? 0 : SEVERITY_RANKS[severity];

/** Worst first. A missing header leads, since it may be the one cause of hundreds of errors. */
export const byUrgency = (a: Diagnostic, b: Diagnostic): number => rankOf(a) - rankOf(b);
