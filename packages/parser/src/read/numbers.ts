import type { ConfigClass, Value } from '@boresight/config';
import type { ReportFault } from './fault-list.ts';
import { describe, error } from './faults.ts';
import { macroIn, unexpandedMacro } from './names.ts';
import { cachedByText } from './text-cache.ts';

/** What reading a value takes: any class of its config, for the enum constants, and somewhere to report. */
export interface ValueContext {
  readonly config: ConfigClass;
  readonly report: ReportFault;
}

export const isBlank = (value: Value): boolean => value.kind === 'string' && value.value.trim() === '';

const evaluate = cachedByText((value, config) => config.toNumber(value));

/** Always finite. As in the game, an empty string is 0. */
export function numberIn(
  value: Value,
  { config, report }: ValueContext,
  code = 'malformed-value',
): number | undefined {
  const number = value.kind === 'string' ? evaluate(value, config) : config.toNumber(value);
  if (Number.isFinite(number)) return number;
  if (isBlank(value)) return 0;
  if (value.kind === 'string' && value.hasFailedEval) return undefined;
  const macro = value.kind === 'string' ? macroIn(value.value, config.enums) : undefined;
  const help = 'Write a number, or arithmetic on numbers. Sources cannot be used here.';
  report(
    macro ? unexpandedMacro(value, macro) : error(code, value, `${describe(value)} is no number.`, help),
  );
  return undefined;
}
