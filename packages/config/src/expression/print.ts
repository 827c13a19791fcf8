import type { Expression } from './expression.ts';
import { BINARY_BINDINGS, RANGE_BINDING } from './operators.ts';

const TIGHTEST = Number.POSITIVE_INFINITY;

/** Text that parses back to the same expression, with only the brackets that it needs. */
export function printExpression(expression: Expression): string {
  switch (expression.kind) {
    case 'constant':
      return String(expression.value);
    case 'variable':
      return expression.name;
    case 'unary': {
      const operand = printOperand(expression.operand, TIGHTEST);
      if (expression.operator === '-') return `-${operand}`;
      const name = expression.operator === 'randomgen' ? 'randomGen' : expression.operator;
      return operand.startsWith('(') ? name + operand : `${name} ${operand}`;
    }
    case 'binary': {
      const { left, operator, right } = expression;
      const binding = BINARY_BINDINGS[operator];
      return `${printOperand(left, binding)} ${operator} ${printOperand(right, binding + 1)}`;
    }
    case 'range': {
      const { operand, operator, bounds } = expression;
      return `${printOperand(operand, RANGE_BINDING)} ${operator} [${bounds.join(', ')}]`;
    }
  }
}

function printOperand(operand: Expression, leastBinding: number): string {
  const text = printExpression(operand);
  return bindingOf(operand) < leastBinding ? `(${text})` : text;
}

function bindingOf(expression: Expression): number {
  if (expression.kind === 'binary') return BINARY_BINDINGS[expression.operator];
  return expression.kind === 'range' ? RANGE_BINDING : TIGHTEST;
}
