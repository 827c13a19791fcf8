/** A number in a file, and how it must change for its element to move. It is plain data, made in the worker. */
export interface Literal {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  /** As written: `-0.25`, or a term of a sum with its sign, `+ 0.02`. */
  readonly text: string;
  readonly isTerm: boolean;
  /** What to add for each display unit to the right, and for each one down. */
  readonly perUnit: readonly [x: number, y: number];
}

export type Literals =
  | { readonly canMove: true; readonly numbers: readonly Literal[] }
  | { readonly canMove: false; readonly reason: string };

export const DIGITS = /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/i;

const PARTS = new RegExp(`^([+-]?)(\\s*)(${DIGITS.source})$`, 'i');
/** A tenth of a pixel on a display that is a thousand across. */
const DISPLAY_DECIMALS = 4;
const MOST_DECIMALS = 20;

/** The literal's text once its element has moved by this much, in the style that it had. */
export function movedText({ text, isTerm, perUnit }: Literal, dx: number, dy: number): string {
  const [, sign = '', gap = '', digits = ''] = PARTS.exec(text) ?? [];
  // An offset with a large weight needs finer steps. The step is rounded, not the sum, so shapes stay true.
  const stepDecimals = DISPLAY_DECIMALS + Math.max(0, Math.round(-Math.log10(Math.hypot(...perUnit))));
  const step = Number((perUnit[0] * dx + perUnit[1] * dy).toFixed(Math.min(stepDecimals, MOST_DECIMALS)));
  if (step === 0) return text;

  const ownDecimals = decimalsOf(digits);
  const value = Number(sign + digits) + step;
  const size = formatSize(Math.abs(value), ownDecimals, Math.max(ownDecimals, stepDecimals));
  const plus = isTerm || sign === '+' ? '+' : '';
  const newSign = value < 0 && Number(size) > 0 ? '-' : plus;
  return newSign + gap + (digits.startsWith('.') ? size.replace(/^0\./, '.') : size);
}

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
