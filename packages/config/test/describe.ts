import { constantsIn, locate } from '@boresight/base';
import { hasGap } from '../src/grammar/gaps.ts';

/** All that a caller can learn from a node. */
function describeNode(node) {
  const { source: _, original: __, copiedBody: ___, body, items, value, ...rest } = node;
  return {
    ...rest,
    location: locate(node),
    constants: constantsIn(node),
    children: (body ?? items)?.map(describeNode),
    hasGap: body && hasGap(body),
    value: typeof value === 'object' ? describeNode(value) : value,
  };
}

/** Slots have counters that differ from reader to reader, so only their names count. */
const describeFragment = ({ text, segments, events, faults, cost }) => ({
  ...{ text, segments, faults, cost },
  events: events.map(({ kind, slot, macro, fragment }) =>
    kind === 'include' ? fragment && describeFragment(fragment) : [kind, slot.name, macro?.definition],
  ),
});

/** What a reader gave, in a form that can be compared with another reader's. */
export function describeUnit(unit) {
  const headers = unit.headers?.();
  return {
    ...unit,
    headers: headers && { ...headers, fragment: describeFragment(headers.fragment) },
    statements: unit.statements.map(describeNode),
  };
}
