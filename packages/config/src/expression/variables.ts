import type { Expression } from './expression.ts';

/** The names that an expression reads, each once, in order of appearance. */
export function variablesOf(expression: Expression): readonly string[] {
  const names = new Set<string>();
  function visit(node: Expression): void {
    if (node.kind === 'variable') names.add(node.name);
    else if (node.kind === 'binary') {
      visit(node.left);
      visit(node.right);
    } else if (node.kind !== 'constant') visit(node.operand);
  }
  visit(expression);
  return [...names];
}
