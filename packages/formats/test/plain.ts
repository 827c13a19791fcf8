import type { Statement, Value } from '@boresight/config';

export const fromHex = (text: string): Uint8Array =>
  new Uint8Array(Buffer.from(text.replaceAll(' ', ''), 'hex'));

const plainValue = (value: Value): unknown =>
  value.kind === 'array' ? value.items.map(plainValue) : value.value;

/** A whole tree without its spans, for comparing. */
export const plainTree = (statements: readonly Statement[]): unknown[] =>
  statements.map((node) => {
    if (node.kind === 'property') return [node.name, node.appends ? '+=' : '=', plainValue(node.value)];
    if (node.kind === 'delete') return ['delete', node.name];
    return ['class', node.name, node.parentName, node.body && plainTree(node.body)];
  });
