import { checkDepth, checkSize, SqfFault } from './fault.ts';
import { formatNumber } from './number.ts';

/** `null` is SQF's `nil`. */
export type SqfValue = number | string | boolean | null | readonly SqfValue[] | SqfObject;

/** SQF has no control syntax: `if x` and `for "_i"` make values, which `then` and `do` consume. */
type SqfObject =
  | { readonly kind: 'code'; readonly text: string }
  | { readonly kind: 'if'; readonly holds: boolean }
  | { readonly kind: 'while'; readonly condition: string }
  | {
      readonly kind: 'for';
      readonly name: string;
      readonly from: number;
      readonly to: number;
      readonly step: number;
    }
  | { readonly kind: 'switch'; readonly subject: SqfValue }
  | { readonly kind: 'case' }
  | { readonly kind: 'namespace'; readonly name: string }
  | { readonly kind: 'config'; readonly path: readonly string[] };

export const isArray = (value: SqfValue): value is readonly SqfValue[] => Array.isArray(value);

export function typeOf(value: SqfValue): string {
  if (value === null) return 'nil';
  if (isArray(value)) return 'array';
  return typeof value === 'object' ? value.kind : typeof value;
}

function mismatch(wanted: string, value: SqfValue): never {
  throw new SqfFault(`Expected a value of type ${wanted}, but found ${typeOf(value)}`);
}

export const asNumber = (value: SqfValue): number =>
  typeof value === 'number' ? value : mismatch('number', value);
export const asString = (value: SqfValue): string =>
  typeof value === 'string' ? value : mismatch('string', value);
export const asBoolean = (value: SqfValue): boolean =>
  typeof value === 'boolean' ? value : mismatch('boolean', value);
export const asArray = (value: SqfValue): readonly SqfValue[] =>
  isArray(value) ? value : mismatch('array', value);

type ObjectOf<Kind> = Extract<SqfObject, { kind: Kind }>;

export function is<Kind extends SqfObject['kind']>(kind: Kind, value: SqfValue): value is ObjectOf<Kind> {
  return typeOf(value) === kind;
}

export function asObject<Kind extends SqfObject['kind']>(kind: Kind, value: SqfValue): ObjectOf<Kind> {
  return is(kind, value) ? value : mismatch(kind, value);
}

export const asCode = (value: SqfValue): string => asObject('code', value).text;

/** Counts characters and elements. It refuses early, since shared arrays can double at each step. */
export function sizeOf(value: SqfValue, depth = 0): number {
  if (typeof value === 'string') return value.length;
  if (typeof value !== 'object') return 0;
  if (is('code', value)) return value.text.length;
  if (is('config', value)) return value.path.length;
  if (!isArray(value)) return 0;
  checkDepth(depth);
  let size = value.length;
  for (const item of value) {
    size += sizeOf(item, depth + 1);
    checkSize(size);
  }
  return size;
}

export function mapNumbers(value: SqfValue, convert: (value: number) => number): SqfValue {
  if (typeof value === 'number') return convert(value);
  return isArray(value) ? value.map((item) => mapNumbers(item, convert)) : value;
}

/** As `str` prints it: strings in quotes. */
export function quoteSqf(value: SqfValue): string {
  return typeof value === 'string' ? `"${value.replaceAll('"', '""')}"` : printSqf(value);
}

/** As `format` inserts it, and as `__EVAL` stores whatever is no number: a string has no quotes. */
export function printSqf(value: SqfValue): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number') return formatNumber(value);
  if (typeof value === 'boolean') return String(value);
  if (value === null) return 'any';
  if (isArray(value)) return `[${value.map(quoteSqf).join(',')}]`;
  return value.kind === 'code' ? `{${value.text}}` : value.kind;
}
