import { evaluateSqf } from '../sqf/evaluate.ts';
import { parseNumberLiteral } from '../sqf/number.ts';
import { SqfScope } from '../sqf/scope.ts';

/** The number that a macro's output stands for, be it `4`, `(4 + 1)` or `__EVAL(4 + 1)`. */
export function evaluateConstant(text: string): number | undefined {
  const literal = parseNumberLiteral(text);
  if (literal !== undefined) return literal;
  const result = evaluateSqf(text.replaceAll('__EVAL', ''), new SqfScope());
  return result.ok && typeof result.value === 'number' ? result.value : undefined;
}
