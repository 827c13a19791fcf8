import { mergeStates, type State } from '@boresight/display';
import { batch, effect, type Signal, signal } from '@preact/signals';
import { formatLink, parseLink } from './link.ts';
import type { ViewState } from './view-state.ts';

type ViewSignals = { readonly [Key in keyof ViewState]: Signal<ViewState[Key]> };

/** Browsers refuse a page that rewrites its URL on every frame. */
const LINK_PAUSE_MS = 250;

const linkedView = (): ViewState => parseLink(location.hash.slice(1));

const mapValues = <Value>(record: object, map: (value: Value) => unknown): object =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value)]));

/** A signal for each part, so that zooming does not ask for a new frame. */
export const view = mapValues(linkedView(), (value) => signal(value)) as ViewSignals;

export function changeView(changes: Partial<ViewState>): void {
  batch(() => {
    for (const [key, value] of Object.entries(changes)) {
      (view[key as keyof ViewState] as Signal<unknown>).value = value;
    }
  });
}

/** The part of the link after `#`. Empty while all is as it was at first. */
export const currentFragment = (): string =>
  formatLink(mapValues(view, (part: Signal) => part.value) as ViewState);

export function currentLink(): string {
  const link = currentFragment();
  return location.href.replace(/#.*/, '') + (link && `#${link}`);
}

export function keepViewInUrl(): void {
  let pause: ReturnType<typeof setTimeout> | undefined;

  function write(link: string): void {
    if (pause !== undefined || link === location.href) return;
    history.replaceState(null, '', link);
    pause = setTimeout(() => {
      pause = undefined;
      write(currentLink());
    }, LINK_PAUSE_MS);
  }

  effect(() => write(currentLink()));
  addEventListener('hashchange', ({ newURL }) => changeView(parseLink(new URL(newURL).hash.slice(1))));
}

export function select(element: ViewState['selection']): void {
  view.selection.value = element;
}

export function pin(state: State): void {
  view.set.value = mergeStates(view.set.peek(), state);
}

export function unpin(...keys: readonly string[]): void {
  const dropped = new Set(keys.map((key) => key.toLowerCase()));
  const kept = Object.entries(view.set.peek()).filter(([key]) => !dropped.has(key.toLowerCase()));
  view.set.value = Object.fromEntries(kept);
}

/** Keys ignore case. */
export function valueIn(state: State, key: string): State[string] | undefined {
  const wanted = key.toLowerCase();
  return Object.entries(state).find(([other]) => other.toLowerCase() === wanted)?.[1];
}
