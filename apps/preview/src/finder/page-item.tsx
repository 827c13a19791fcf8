import type { Page, State } from '@boresight/display';
import type { PageBand } from '@boresight/project';
import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { view } from '../state/view.ts';
import { pageIn } from './pages.ts';
import { Thumbnail } from './thumbnail.tsx';
import { TreeItem } from './tree-item.tsx';

interface PageItemProps {
  readonly level: number;
  readonly band: PageBand;
  /** With them it is a tile with their picture, and without a row. */
  readonly displays?: readonly string[];
  readonly active?: Page | undefined;
  readonly onChoose: (page: Page, isBand: boolean) => void;
}

const THUMBNAIL_SIDE = 200;

const describe = (set: State): string =>
  Object.entries(set)
    .map(([key, value]) => `${key}=${value}`)
    .join(' ');

/** A page or, with a slider to go through them, all that differ only by a band of one number. */
export function PageItem({
  level,
  band: { key, pages },
  displays,
  active,
  onChoose,
}: PageItemProps): JSX.Element {
  const lastChosen = useSignal(0);
  const activeAt = active ? pages.indexOf(active) : -1;
  // What is pinned comes first: the picture is a moment behind, and a quick second step would repeat the first.
  const pinned = key ? pageIn(view.set.value, pages) : undefined;
  const shownAt = pinned ? pages.indexOf(pinned) : activeAt;
  const at = shownAt < 0 ? Math.min(lastChosen.value, pages.length - 1) : shownAt;
  const page = pages[at]!;
  const name = displays || !page.parent ? page.name : page.name.slice(page.parent.length + 1);
  const label = key ? `${key} ${page.set[key]}` : name;

  function choose(to: number): boolean {
    if (!pages[to]) return false;
    lastChosen.value = to;
    onChoose(pages[to], key !== undefined);
    return true;
  }

  return (
    <TreeItem
      level={level}
      class={displays ? 'page-tile' : 'tree-row'}
      label={label}
      title={`${page.name}\n${describe(page.set)}`}
      isSelected={activeAt >= 0}
      onChoose={() => choose(at)}
      onStep={key ? (by) => choose(at + by) : undefined}
    >
      {displays && <Thumbnail displays={displays} set={page.set} side={THUMBNAIL_SIDE} />}
      <span class="clipped">{label}</span>
      {key && (
        <input
          type="range"
          class="spacer"
          tabIndex={-1}
          aria-label={`Band of ${key}`}
          aria-valuetext={page.name}
          max={pages.length - 1}
          value={at}
          onClick={(event) => event.stopPropagation()}
          onInput={({ currentTarget }) => choose(currentTarget.valueAsNumber)}
        />
      )}
    </TreeItem>
  );
}
