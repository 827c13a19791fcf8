import {
  type Expression,
  parseExpression,
  type StringValue,
  type Value,
  variablesOf,
} from '@boresight/config';
import { findSource, parseSourceName } from '../spec/sources.ts';
import type { Fault } from './fault-list.ts';
import { error, quote } from './faults.ts';
import { didYouMeanSource, macroIn, unexpandedMacro } from './names.ts';
import { cachedByNode } from './node-cache.ts';
import { isBlank, numberIn, type ValueContext } from './numbers.ts';
import { cachedByText } from './text-cache.ts';

export const constant = (value: number): Expression => ({ kind: 'constant', value });

const analyse = cachedByText((value, { enums }) => {
  const parsed = parseExpression(value.value, enums);
  const names = parsed.ok ? variablesOf(parsed.expression) : [];
  return { parsed, unknownNames: names.filter((name) => !isNumberSource(name)) };
});

const readText = cachedByNode(parseText);

/** Absent when it cannot be read. A name that is no source is reported, but stays in the expression. */
export function readExpression(value: Value, context: ValueContext): Expression | undefined {
  if (value.kind === 'string' && !isBlank(value)) return readText(value, context);
  const number = numberIn(value, context, 'malformed-expression');
  return number === undefined ? undefined : constant(number);
}

function parseText(value: StringValue, context: ValueContext): Expression | undefined {
  const report = value.hasFailedEval ? () => {} : context.report;
  const { config } = context;
  const { parsed, unknownNames } = analyse(value, config);
  if (parsed.ok) {
    for (const name of unknownNames) report(unknownName(name, value, config.enums));
    return parsed.expression;
  }
  // The game works out anything constant as SQF, which has more than simple expressions do.
  const number = config.toNumber(value);
  if (number !== undefined) return constant(number);

  const macro = macroIn(value.value, config.enums);
  const message = `${parsed.message}.`;
  const help = parsed.help ?? `Look ${whereIn(value.value, parsed.offset)}.`;
  if (parsed.unsupportedOperator) report(error('unsupported-operator', value, message, help));
  else report(macro ? unexpandedMacro(value, macro) : error('malformed-expression', value, message, help));
  return undefined;
}

const whereIn = (text: string, offset: number): string =>
  text.slice(offset).trim() === '' ? 'at the end of the expression' : `at ${quote(text.slice(offset))}`;

function isNumberSource(name: string): boolean {
  const source = parseSourceName(name);
  return source !== undefined && findSource(source.name, 'float') !== undefined;
}

function unknownName(name: string, value: StringValue, enums: ReadonlyMap<string, number>): Fault {
  const written = value.value.match(/\w+/g)?.find((word) => word.toLowerCase() === name) ?? name;
  if (parseSourceName(name)) {
    const help = 'An expression can read only conditions and sources that are numbers.';
    return error('unknown-name', value, `The source ${quote(written)} is no number.`, help);
  }
  const meant = didYouMeanSource(written, ['float']);
  if (!meant && macroIn(written, enums)) return unexpandedMacro(value, written);
  const help = meant ?? 'Use a source or a condition, such as speed, mgun or user0.';
  return error('unknown-name', value, `There is no source or condition called ${quote(written)}.`, help);
}
