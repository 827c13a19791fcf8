import type { Page } from '@boresight/display';
import type { PageBand } from '@boresight/project';
import { computed, useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { shownNames } from '../state/shown.ts';
import { frame } from '../view/frame.ts';
import { PageItem } from './page-item.tsx';
import { bandsOf, pageIn, showPage } from './pages.ts';
import { Fold } from './tree-item.tsx';

const allBands = computed(() => bandsOf(shownNames.value));
const bandsUnder = (parent: string | undefined): PageBand[] =>
  allBands.value?.filter(({ pages }) => pages[0]!.parent === parent) ?? [];
const activeAmong = (bands: readonly PageBand[]): Page | undefined =>
  pageIn(
    frame.value?.set ?? {},
    bands.flatMap(({ pages }) => pages),
  );

const tops = computed(() => bandsUnder(undefined));
const activeTop = computed(() => activeAmong(tops.value));
const variations = computed(() => (activeTop.value ? bandsUnder(activeTop.value.name) : []));
const activeVariation = computed(() => activeAmong(variations.value));

/** The pages of what is shown, and the variations of the one in front. */
export function PageList({ level }: { level: number }): JSX.Element | null {
  const bands = allBands.value;
  if (!bands) return <p class="muted pages-note">Finding pages…</p>;
  const pages = bands.flatMap((band) => band.pages);
  if (pages.every(({ set }) => Object.keys(set).length === 0)) return null;
  return (
    <>
      {bands.length > tops.value.length && <Variations level={level} />}
      <PageGrid
        level={level}
        displays={shownNames.value}
        bands={tops.value}
        active={activeTop.value}
        onChoose={showPage}
      />
    </>
  );
}

interface PageGridProps {
  readonly level: number;
  readonly displays: readonly string[];
  readonly bands: readonly PageBand[];
  readonly active?: Page | undefined;
  readonly onChoose: (page: Page, isBand: boolean) => void;
}

export function PageGrid({ bands, ...item }: PageGridProps): JSX.Element {
  return (
    <div class="pages" role="none">
      {bands.map((band) => (
        <PageItem key={band.pages[0]!.name} band={band} {...item} />
      ))}
    </div>
  );
}

/** The row stays for a page that has none, so that the pages under it do not move. */
function Variations({ level }: { level: number }): JSX.Element {
  const isOpen = useSignal(false);
  return (
    <>
      <Fold
        level={level}
        label={activeTop.value ? `More states of ${activeTop.value.name}` : 'More states'}
        count={variations.value.length}
        isOpen={variations.value.length > 0 ? isOpen.value : undefined}
        onFold={(to) => (isOpen.value = to)}
      />
      {isOpen.value &&
        variations.value.map((band) => (
          <PageItem
            key={band.pages[0]!.name}
            level={level + 1}
            band={band}
            active={activeVariation.value}
            onChoose={showPage}
          />
        ))}
    </>
  );
}
