import { compileExpression, type Expression, variablesOf } from '@boresight/config';

/** Conditions are shared between displays and between loads, and the search asks about each many times. */
function remembered<T>(work: (expression: Expression) => T): (expression: Expression) => T {
  const results = new WeakMap<Expression, T>();
  return (expression) => {
    if (!results.has(expression)) results.set(expression, work(expression));
    return results.get(expression)!;
  };
}

export const variablesIn = remembered(variablesOf);

/** The parts of a product, which is how mods write AND. */
export const factorsOf: (expression: Expression) => readonly Expression[] = remembered((expression) =>
  expression.kind === 'binary' && expression.operator === '*'
    ? [...factorsOf(expression.left), ...factorsOf(expression.right)]
    : [expression],
);

export const numbersIn: (expression: Expression) => readonly number[] = remembered((expression) => {
  switch (expression.kind) {
    case 'constant':
      return [expression.value];
    case 'variable':
      return [];
    case 'unary':
      return numbersIn(expression.operand);
    case 'binary':
      return [...new Set([...numbersIn(expression.left), ...numbersIn(expression.right)])];
    case 'range':
      return [...new Set([...numbersIn(expression.operand), ...expression.bounds])];
  }
});

/** What an expression comes to when each of its variables has this value. */
export const valueAt = (expression: Expression, value: number): number =>
  compileExpression(expression, () => () => value)();
