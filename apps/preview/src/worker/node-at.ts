import { type ElementNode, isAtOrUnder } from '@boresight/display';

export function nodeAt(nodes: readonly ElementNode[], path: string): ElementNode | undefined {
  const next = nodes.find((node) => isAtOrUnder(path, node.path));
  return !next || next.path === path ? next : nodeAt(next.children, path);
}
