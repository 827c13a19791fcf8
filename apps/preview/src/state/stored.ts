import { effect, type Signal, signal } from '@preact/signals';

/** A preference that this browser remembers, where it is allowed to. */
export function stored<Value extends string | number | boolean>(
  name: string,
  initial: Value,
  storage: 'localStorage' | 'sessionStorage' = 'localStorage',
): Signal<Value> {
  const key = `boresight.${name}`;
  const kept: unknown = attempt(() => JSON.parse(window[storage].getItem(key) ?? 'null'));
  const preference = signal(typeof kept === typeof initial ? (kept as Value) : initial);
  effect(() => {
    const { value } = preference;
    attempt(() =>
      value === initial
        ? window[storage].removeItem(key)
        : window[storage].setItem(key, JSON.stringify(value)),
    );
  });
  return preference;
}

/** Storage throws when it is full or forbidden, and nothing here is worth stopping for. */
function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
