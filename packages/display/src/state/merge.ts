import type { State, StateValue } from '../state.ts';

/** Later states win, whatever the case of their keys. The result lists keys in the order they were last given. */
export function mergeStates(...states: readonly State[]): State {
  const entries = new Map<string, [string, StateValue]>();
  for (const state of states) {
    for (const key of Object.keys(state)) {
      const id = key.toLowerCase();
      entries.delete(id);
      entries.set(id, [key, state[key]!]);
    }
  }
  return Object.fromEntries(entries.values());
}
