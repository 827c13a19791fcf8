import type { Page, State } from '@boresight/display';
import type { PageBand } from '@boresight/project';
import { batch, computed, type ReadonlySignal } from '@preact/signals';
import { follow } from '../project/follow.ts';
import { contents } from '../project/project.ts';
import { inBackground } from '../project/turns.ts';
import { worker } from '../project/worker.ts';
import { shownNames } from '../state/shown.ts';
import { changeView, pin, unpin, valueIn, view } from '../state/view.ts';
import { INITIAL_VIEW } from '../state/view-state.ts';
import type { SurfaceSummary } from '../worker/protocol.ts';

const followed = new Map<string, ReadonlySignal<readonly PageBand[] | undefined>>();

/** The pages of displays that are drawn together. Undefined until the worker has found them. */
export function bandsOf(names: readonly string[]): readonly PageBand[] | undefined {
  const key = names.join('\n');
  if (!followed.has(key)) {
    followed.set(
      key,
      follow(() => contents.value && (() => worker.bands(names)), inBackground),
    );
  }
  return followed.get(key)!.value;
}

const shownPages = computed(() => bandsOf(shownNames.value)?.flatMap(({ pages }) => pages) ?? []);

const holdsIn = (state: State, page: Page): boolean =>
  Object.entries(page.set).every(([key, value]) => String(valueIn(state, key)) === String(value));

/** Of the pages whose state holds, the one that asks for most. */
export function pageIn(state: State, pages: readonly Page[]): Page | undefined {
  const sizeOf = ({ set }: Page): number => Object.keys(set).length;
  return pages.filter((page) => holdsIn(state, page)).sort((one, other) => sizeOf(other) - sizeOf(one))[0];
}

/**
 * A page is only a state. That of the page before is released, and whatever else was pinned stays.
 * A band is a number's control, and releases nothing.
 */
export function showPage(page: Page, isBand = false): void {
  const before = isBand ? [] : shownPages.value.filter((other) => holdsIn(view.set.value, other));
  batch(() => {
    unpin(...before.flatMap(({ set }) => Object.keys(set)));
    pin(page.set);
  });
}

export function showSurface({ name }: SurfaceSummary): void {
  // A key such as `Name.text` belongs to the controls of the display that is left.
  unpin(...Object.keys(view.set.value).filter((key) => key.includes('.') && !/^\w+Namespace\./i.test(key)));
  changeView({
    surface: name,
    displays: [],
    camera: INITIAL_VIEW.camera,
    aspect: undefined,
    selection: undefined,
  });
}
