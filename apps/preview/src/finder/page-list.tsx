import { counted } from '@boresight/config';
import type { Page, State } from '@boresight/engine';
import { computed } from '@preact/signals';
import type { JSX } from 'preact';
import { shownNames } from '../state/shown.ts';
import { frame } from '../view/frame.ts';
import { pageIn, pagesOf, showPage } from './pages.ts';
import { Thumbnail } from './thumbnail.tsx';

const THUMBNAIL_SIDE = 200;

const allPages = computed(() => pagesOf(shownNames.value));
const topPages = computed(() => allPages.value?.filter(({ parent }) => parent === undefined) ?? []);
const activeTop = computed(() => pageIn(frame.value?.set ?? {}, topPages.value));
const variations = computed(
  () => allPages.value?.filter(({ name }) => name.startsWith(`${activeTop.value?.name}/`)) ?? [],
);
const activeVariation = computed(() => pageIn(frame.value?.set ?? {}, variations.value));

const describe = (set: State): string =>
  Object.entries(set)
    .map(([key, value]) => `${key}=${value}`)
    .join(' ');

/** The pages of what is shown, and the variations of the one in front. */
export function PageList(): JSX.Element | null {
  if (!allPages.value) return <p class="muted pages-note">Finding pages…</p>;
  if (allPages.value.length < 2) return null;
  return (
    <>
      {variations.value.length > 0 && <Variations top={activeTop.value!} />}
      <PageGrid
        displays={shownNames.value}
        pages={topPages.value}
        active={activeTop.value}
        onChoose={showPage}
      />
    </>
  );
}

interface PageGridProps {
  readonly displays: readonly string[];
  readonly pages: readonly Page[];
  readonly active?: Page | undefined;
  readonly onChoose: (page: Page) => void;
}

export function PageGrid({ displays, pages, active, onChoose }: PageGridProps): JSX.Element {
  return (
    <ul class="pages" aria-label="Pages">
      {pages.map((page) => (
        <li key={page.name + describe(page.set)}>
          <button
            type="button"
            title={`${page.name}\n${describe(page.set)}`}
            aria-current={page === active}
            onClick={() => onChoose(page)}
          >
            <Thumbnail displays={displays} set={page.set} side={THUMBNAIL_SIDE} />
            <span class="clipped">{page.name}</span>
          </button>
        </li>
      ))}
    </ul>
  );
}

function Variations({ top }: { top: Page }): JSX.Element {
  const choices = [top, ...variations.value];
  return (
    <select
      class="variations"
      aria-label={`Variations of ${top.name}`}
      value={choices.indexOf(activeVariation.value ?? top)}
      onChange={({ currentTarget }) => showPage(choices[currentTarget.selectedIndex]!)}
    >
      {choices.map((page, at) => (
        <option key={at} value={at}>
          {page === top ? `${top.name}: ${counted(choices.length - 1, 'more state')}` : page.name}
        </option>
      ))}
    </select>
  );
}
