const COMPARISON = /^([^<>=!]*)(==|!=|<=|>=|<|>)([^<>=!]*)$/;
const OPERAND = /^(?:[-+]?[\w.]*|"[^"]*")$/;

function operandOf(text: string): string | undefined {
  const operand = text.replace(/[()]/g, '').trim();
  return OPERAND.test(operand) ? operand : undefined;
}

/** A name that is no macro counts as 0. */
const numberOf = (operand: string): number => Number(operand) || 0;

function areEqual(left: string, right: string): boolean {
  const areBothText = Number.isNaN(Number(left)) && Number.isNaN(Number(right));
  return areBothText ? left === right : numberOf(left) === numberOf(right);
}

/** Whether the expanded text after `#if` holds, or undefined if it is not one value or one comparison. */
export function evaluateCondition(text: string): boolean | undefined {
  const [, leftText = text, operator = '!=', rightText = '0'] = COMPARISON.exec(text) ?? [];
  const left = operandOf(leftText);
  const right = operandOf(rightText);
  if (left === undefined || right === undefined) return undefined;
  if (operator === '==' || operator === '!=') return areEqual(left, right) === (operator === '==');
  if (numberOf(left) === numberOf(right)) return operator.endsWith('=');
  return operator.startsWith('<') ? numberOf(left) < numberOf(right) : numberOf(left) > numberOf(right);
}
