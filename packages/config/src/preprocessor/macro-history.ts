import { lastAtOrBefore } from '@boresight/base';
import type { Fragment, MacroEvent } from './fragment.ts';
import type { Macro, Slot } from './macro.ts';

const histories = new WeakMap<Fragment, Map<Slot, number[]>>();

/** For each slot, the indices of its events. */
function historyOf(fragment: Fragment): Map<Slot, number[]> {
  let history = histories.get(fragment);
  if (!history) {
    history = new Map();
    for (const [index, event] of fragment.events.entries()) {
      if (event.kind === 'include') continue;
      const indices = history.get(event.slot);
      if (indices) indices.push(index);
      else history.set(event.slot, [index]);
    }
    histories.set(fragment, history);
  }
  return history;
}

/** What a word meant to a call: what the call itself noted on reading it, or else the last note before the call. */
export function macroAt(
  fragment: Fragment,
  slot: Slot,
  eventsBefore: number,
  eventsAfter: number,
): Macro | undefined {
  const indices = historyOf(fragment).get(slot);
  if (!indices) return undefined;
  const eventAt = (position: number): MacroEvent => fragment.events[indices[position]!] as MacroEvent;
  const before = lastAtOrBefore(indices.length, (position) => indices[position]!, eventsBefore - 1);
  const next = indices[before]! < eventsBefore ? before + 1 : before;
  const isReadInCall = next < indices.length && indices[next]! < eventsAfter && eventAt(next).kind === 'read';
  return eventAt(isReadInCall ? next : before).macro;
}
