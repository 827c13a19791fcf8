import type { Commands } from '../machine/command-set.ts';
import type { Thread } from '../machine/thread.ts';
import { formatNumber } from '../values/number.ts';
import { printSqf, quoteSqf } from '../values/print.ts';
import { StructuredText } from '../values/structured-text.ts';
import { asArray, asNumber, asString, type SqfValue } from '../values/value.ts';

const ZERO = '0'.charCodeAt(0);
const MOST_DECIMALS = 20;

/** `%1` stands for the first value, and `%%` for a percent sign. */
function fillIn(template: string, valueAt: (index: number) => string, { budget }: Thread): string {
  let result = '';
  let copied = 0;
  for (let mark = template.indexOf('%'); mark >= 0; mark = template.indexOf('%', copied)) {
    result += template.slice(copied, mark);
    let index = 0;
    for (copied = mark + 1; copied < template.length; copied++) {
      const digit = template.charCodeAt(copied) - ZERO;
      if (digit < 0 || digit > 9) break;
      index = index * 10 + digit;
    }
    if (copied > mark + 1) result += valueAt(index);
    else {
      result += '%';
      if (template[copied] === '%') copied++;
    }
    budget.checkLength(result.length);
  }
  return budget.made(result + template.slice(copied));
}

function format(operand: SqfValue, thread: Thread): string {
  const items = asArray(operand);
  const valueAt = (index: number): string =>
    index > 0 && index < items.length ? printSqf(items[index]!, thread.numberFormat) : '';
  // Shipped mods give it a template that is nil, and go on.
  return typeof items[0] === 'string' ? fillIn(items[0], valueAt, thread) : '';
}

function join(
  items: SqfValue,
  separator: string,
  print: (item: SqfValue) => string,
  { budget }: Thread,
): string {
  let length = 0;
  const texts = asArray(items).map((item) => {
    const printed = print(item);
    length += printed.length + separator.length;
    budget.checkLength(length);
    return printed;
  });
  return budget.made(texts.join(separator));
}

function toFixed(value: number, decimals: number): string {
  return Number.isFinite(value)
    ? value.toFixed(Math.min(Math.max(decimals || 0, 0), MOST_DECIMALS))
    : formatNumber(value);
}

const markupOf = (value: SqfValue): string =>
  (value instanceof StructuredText ? value : StructuredText.plain(printSqf(value))).markup;

function formatText(operand: SqfValue, thread: Thread): StructuredText {
  const [template = null, ...values] = asArray(operand);
  return new StructuredText(fillIn(markupOf(template), (index) => markupOf(values[index - 1] ?? ''), thread));
}

function parseNumber(operand: SqfValue): number {
  return typeof operand === 'boolean'
    ? Number(operand)
    : Math.fround(Number.parseFloat(asString(operand).replace(/Infinity/, '')) || 0);
}

export const formatting: Commands = {
  nullary: { lineBreak: () => new StructuredText('<br/>') },
  unary: {
    format,
    str: (operand, { budget, numberFormat }) => budget.made(quoteSqf(operand, numberFormat)),
    parseNumber,
    toFixed: (operand, thread) => {
      const decimals = asNumber(operand);
      thread.numberFormat = decimals < 0 ? formatNumber : (value) => toFixed(value, decimals);
      return null;
    },
    parseText: (markup) => new StructuredText(asString(markup)),
    text: (operand) => StructuredText.plain(asString(operand)),
    composeText: (parts, thread) => new StructuredText(join(parts, '', markupOf, thread)),
    formatText,
  },
  binary: {
    joinString: (items, separator, thread) =>
      join(items, asString(separator), (item) => printSqf(item, thread.numberFormat), thread),
    toFixed: (value, decimals) => toFixed(asNumber(value), asNumber(decimals)),
  },
};
