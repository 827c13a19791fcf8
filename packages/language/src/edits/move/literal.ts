import { DIGITS } from '../macros/expansion.ts';

/** A number as it is written, with the sign before it. */
export interface Literal {
  /** `-0.25`, or a term of a sum, `+ 0.02`. */
  readonly text: string;
  readonly isTerm: boolean;
}

const PARTS = new RegExp(`^([+-]?)(\\s*)(${DIGITS.source})$`, 'i');
const MOST_DECIMALS = 20;

/** The literal with `step` added, in the style that it had. The step has no more than `stepDecimals`. */
export function steppedText({ text, isTerm }: Literal, step: number, stepDecimals: number): string {
  const [, sign = '', gap = '', digits = ''] = PARTS.exec(text) ?? [];
  const ownDecimals = decimalsOf(digits);
  const value = Number(sign + digits) + step;
  const size = formatSize(Math.abs(value), ownDecimals, Math.max(ownDecimals, stepDecimals));
  const plus = isTerm || sign === '+' ? '+' : '';
  const newSign = value < 0 && Number(size) > 0 ? '-' : plus;
  return newSign + gap + (digits.startsWith('.') ? size.replace(/^0\./, '.') : size);
}

/** What to write after an expression to add to it: ` + 0.02`. */
export const termText = (step: number, decimals: number): string =>
  ` ${step < 0 ? '-' : '+'} ${formatSize(Math.abs(step), 0, decimals)}`;

function decimalsOf(digits: string): number {
  const [mantissa = '', exponent = '0'] = digits.toLowerCase().split('e');
  return Math.max(0, (mantissa.split('.')[1]?.length ?? 0) - Number(exponent));
}

/** With as few decimals as the value needs, between the two counts. */
function formatSize(size: number, fewestDecimals: number, mostDecimals: number): string {
  const [whole = '', fraction = ''] = size.toFixed(Math.min(mostDecimals, MOST_DECIMALS)).split('.');
  const kept = fraction.replace(/0+$/, '').padEnd(Math.min(fewestDecimals, MOST_DECIMALS), '0');
  return kept === '' ? whole : `${whole}.${kept}`;
}
