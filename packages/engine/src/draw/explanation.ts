import type { Inspection } from '@boresight/display';

export type LiveValue = Inspection['values'][number];

/** What a bone or an element tells the inspector about itself, whatever the groups around it do. */
export interface Explanation {
  readonly values: readonly LiveValue[];
  readonly chain?: Inspection['chain'];
  /** Why it draws nothing, in a sentence. */
  readonly hiddenBecause?: string | undefined;
}

export function showNumber(value: number): string {
  return Number.isNaN(value) ? 'absent' : String(Number(value.toFixed(4)));
}

export function showNumbers(values: readonly number[]): string {
  return values.map(showNumber).join(', ');
}
