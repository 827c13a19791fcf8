import type { State, StateValue } from '../state.ts';

/** Later states win, whatever the case of their keys. The result lists keys in the order they were last given. */
export function mergeStates(...states: readonly State[]): State {
  const entries = new Map<string, [string, StateValue]>();
  for (const entry of states.flatMap((state) => Object.entries(state))) {
    const id = entry[0].toLowerCase();
    entries.delete(id);
    entries.set(id, entry);
  }
  return Object.fromEntries(entries.values());
}
