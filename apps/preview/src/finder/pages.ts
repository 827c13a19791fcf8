import type { Page, State } from '@boresight/engine';
import { groupsOf } from '@boresight/project';
import { batch, computed, type ReadonlySignal } from '@preact/signals';
import { follow } from '../project/follow.ts';
import { contents } from '../project/project.ts';
import { inBackground } from '../project/turns.ts';
import { worker } from '../project/worker.ts';
import { shownNames } from '../state/shown.ts';
import { changeView, pin, unpin, valueIn, view } from '../state/view.ts';
import { INITIAL_VIEW } from '../state/view-state.ts';

const followed = new Map<string, ReadonlySignal<readonly Page[] | undefined>>();

function pagesOfDisplay(name: string): readonly Page[] | undefined {
  if (!followed.has(name)) {
    followed.set(
      name,
      follow(() => contents.value && (() => worker.pages(name)), inBackground),
    );
  }
  return followed.get(name)!.value;
}

/** Of overlapping displays, which often share a page. Undefined until the worker has found them. */
export function pagesOf(names: readonly string[]): Page[] | undefined {
  const each = names.map(pagesOfDisplay);
  return each.includes(undefined) ? undefined : distinctPages(each.flatMap((pages) => pages!));
}

export function distinctPages(pages: readonly Page[]): Page[] {
  const keyOf = ({ parent, set }: Page): string =>
    JSON.stringify([parent, Object.entries(set).sort()]).toLowerCase();
  return groupsOf(pages, keyOf).map((same) => same[0]!);
}

const shownPages = computed(() => pagesOf(shownNames.value) ?? []);

const holdsIn = (state: State, page: Page): boolean =>
  Object.entries(page.set).every(([key, value]) => String(valueIn(state, key)) === String(value));

/** Of the pages whose state holds, the one that asks for most. */
export function pageIn(state: State, pages: readonly Page[]): Page | undefined {
  const sizeOf = ({ set }: Page): number => Object.keys(set).length;
  return pages.filter((page) => holdsIn(state, page)).sort((one, other) => sizeOf(other) - sizeOf(one))[0];
}

/** A page is only a state. That of the page before is released, and whatever else was pinned stays. */
export function showPage(page: Page): void {
  const before = shownPages.value.filter((other) => holdsIn(view.set.value, other));
  batch(() => {
    unpin(...before.flatMap(({ set }) => Object.keys(set)));
    pin(page.set);
  });
}

export function showDisplays(names: readonly string[]): void {
  // A key such as `Name.text` belongs to the controls of the display that is left.
  unpin(...Object.keys(view.set.value).filter((key) => key.includes('.') && !/^\w+Namespace\./i.test(key)));
  changeView({ displays: names, camera: INITIAL_VIEW.camera, aspect: undefined, selection: undefined });
}
