import { itemsOf } from '@boresight/graphics';
import { computed, signal, useSignalEffect } from '@preact/signals';
import type { JSX } from 'preact';
import { follow } from '../project/follow.ts';
import { afterPicture } from '../project/turns.ts';
import { worker } from '../project/worker.ts';
import { isSameElement, selection, shownNames } from '../state/shown.ts';
import { view } from '../state/view.ts';
import { Busy } from '../ui/empty.tsx';
import { SearchBox } from '../ui/search-box.tsx';
import { frame } from '../view/frame.ts';
import type { ElementRef } from '../worker/protocol.ts';
import { ElementRow, idOf } from './element-row.tsx';
import { keyOf, pathsDownTo, type Row, rowsFound, rowsOf, type Tree } from './rows.ts';
import './inspector.css';

const MOST_FOUND = 300;

const query = signal('');
const openGroups = signal<ReadonlyMap<string, boolean>>(new Map());

const trees = follow(() => {
  const names = shownNames.value;
  const treeOf = async (display: string): Promise<Tree> => ({
    display,
    roots: (await worker.elements(display)) ?? [],
  });
  return () => Promise.all(names.map(treeOf));
}, afterPicture);

const rows = computed(() => {
  const all = trees.value ?? [];
  if (query.value.trim()) return all.flatMap((tree) => rowsFound(tree, query.value)).slice(0, MOST_FOUND);
  const isOpen = (element: ElementRef, depth: number): boolean =>
    openGroups.value.get(keyOf(element)) ?? (depth === 0 && all.length === 1);
  return all.flatMap((tree) => rowsOf(tree, isOpen));
});

/** As one text first, so that a frame that only moves things does not redraw the tree. */
const drawnKeys = computed(() =>
  (frame.value?.lists ?? [])
    .flatMap((list) => itemsOf(list).map(({ element }) => keyOf({ display: list.name, path: element })))
    .join('\n'),
);
const drawn = computed(() => new Set(drawnKeys.value.split('\n').flatMap(pathsDownTo)));

function setOpen(elements: readonly ElementRef[], isOpen: boolean): void {
  openGroups.value = new Map([
    ...openGroups.peek(),
    ...elements.map((element) => [keyOf(element), isOpen] as const),
  ]);
}

function openDownToSelection(): void {
  if (!selection.value) return;
  const { display, path } = selection.value;
  const groups = pathsDownTo(path).slice(0, -1);
  setOpen(
    groups.map((group) => ({ display, path: group })),
    true,
  );
}

function pressKey(event: KeyboardEvent): void {
  const at = rows.value.findIndex((row) => isSameElement(selection.value, row));
  const row = rows.value[at];
  const select = (next: Row | undefined): void => {
    if (next) view.selection.value = { display: next.display, path: next.path };
  };

  if (event.key === 'ArrowDown') select(rows.value[at + 1]);
  else if (event.key === 'ArrowUp') select(rows.value[at - 1]);
  else if (event.key === 'ArrowRight' && row) setOpen([row], true);
  else if (event.key === 'ArrowLeft' && row?.isOpen) setOpen([row], false);
  else if (event.key === 'ArrowLeft' && row)
    select(rows.value.slice(0, at).findLast(({ depth }) => depth < row.depth));
  else return;
  event.preventDefault();
}

export function ElementsPanel(): JSX.Element {
  useSignalEffect(openDownToSelection);
  if (!trees.value) return <Busy />;
  return (
    <>
      <div class="bar">
        <SearchBox label="Find an element" query={query} />
      </div>
      <div
        class="scroll tree"
        role="tree"
        aria-label="Elements"
        aria-activedescendant={selection.value && idOf(selection.value)}
        tabIndex={0}
        onKeyDown={pressKey}
      >
        {rows.value.map((row) => (
          <ElementRow
            key={keyOf(row)}
            row={row}
            isDrawn={drawn.value.has(keyOf(row))}
            onToggle={() => setOpen([row], !row.isOpen)}
          />
        ))}
        {rows.value.length === 0 && <p class="empty">No element has that name.</p>}
      </div>
    </>
  );
}
