import type { Display, ElementNode } from './display.ts';
import type { Situation } from './state.ts';

/** Says what hides the first element of a display that draws nothing. */
export function explainEmpty(display: Display, situation: Situation): string {
  const first = firstLeaf(display.elements());
  if (!first) return 'It has no elements.';
  const hiddenBy = display.inspect(first.path, situation)?.hiddenBy;
  return hiddenBy ? `${hiddenBy.element}: ${hiddenBy.reason}` : 'None of its elements is drawn.';
}

function firstLeaf(nodes: readonly ElementNode[]): ElementNode | undefined {
  for (const node of nodes) {
    const leaf = node.type === 'group' ? firstLeaf(node.children) : node;
    if (leaf) return leaf;
  }
  return undefined;
}
