const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const HEXADECIMAL = /^[+-]?0x[\da-f]+$/i;

/** Reads `1.5`, `-.5e+011`, `0x1A` or the decibels `db-20`, as written: 0.1 is not rounded to 32 bits. */
export function parseNumberLiteral(text: string): number | undefined {
  const value = readLiteral(text.trim());
  return Number.isFinite(value) ? value : undefined;
}

function readLiteral(text: string): number {
  if (DECIMAL.test(text)) return Number(text);
  if (HEXADECIMAL.test(text)) return Number.parseInt(text, 16);
  if (text.startsWith('db') && DECIMAL.test(text.slice(2))) return 10 ** (Number(text.slice(2)) / 20);
  return Number.NaN;
}

/** Prints as the game does, which is C's `%g`: six significant digits, and `1e+06`. */
export function formatNumber(value: number): string {
  if (Number.isInteger(value) && Math.abs(value) < 1e6) return String(value);
  if (Number.isNaN(value)) return 'nan';
  if (!Number.isFinite(value)) return value > 0 ? 'inf' : '-inf';
  const rounded = value.toExponential(5);
  const [digits, power] = rounded.split('e');
  const exponent = Number(power);
  if (exponent >= -4 && exponent < 6) return String(Number(rounded));
  return `${Number(digits)}e${exponent < 0 ? '-' : '+'}${String(Math.abs(exponent)).padStart(2, '0')}`;
}
