import { groupsOf } from '@boresight/base';
import type { Page } from '@boresight/display';
import type { PageBand } from '@boresight/project';
import { computed, signal } from '@preact/signals';
import { follow } from '../project/follow.ts';
import { contents, surfaces } from '../project/project.ts';
import { afterTyping } from '../project/turns.ts';
import { worker } from '../project/worker.ts';
import { matches } from '../ui/search-box.tsx';
import type { SurfaceSummary } from '../worker/protocol.ts';
import { bandsOf } from './pages.ts';
import { KIND_LABELS } from './places.ts';

/** A row of the finder: one look, on whichever vehicles and seats. */
export interface Entry {
  /** The first of `alike` that the query fits. */
  readonly surface: SurfaceSummary;
  readonly alike: readonly SurfaceSummary[];
  /** The pages that the query fits, where it does not fit the surface itself. */
  readonly pagesFound: readonly PageBand[];
}

const MOST_PAGES_FOUND = 12;

export const query = signal('');

let knownGroups: readonly (readonly string[])[] = [];

/** A save that overtakes the answer leaves the one before, so that the tree stays as it is. */
const lookAlikeNames = follow(
  () => contents.value && (async () => (knownGroups = (await worker.lookAlikes()) ?? knownGroups)),
  afterTyping,
);

export const isComparing = computed(() => lookAlikeNames.value === undefined);

/** Until the worker has compared them, each surface is on its own. */
const lookAlikes = computed((): SurfaceSummary[][] => {
  const leaders = new Map(lookAlikeNames.value?.flatMap((names) => names.map((name) => [name, names[0]!])));
  return groupsOf(surfaces.value, ({ name }) => leaders.get(name) ?? name);
});

export const entries = computed(() => lookAlikes.value.flatMap((alike) => entryOf(alike) ?? []));

/** Whether pages that might fit are still to be found. */
export const isSearchingPages = (): boolean => lookAlikes.value.some(([first]) => !bandsOf(first!.displays));

const wordsOf = ({ displays, kind }: SurfaceSummary): string => `${displays.join(' ')} ${KIND_LABELS[kind]}`;

function entryOf(alike: readonly SurfaceSummary[]): Entry | undefined {
  const named = alike.find((surface) => matches(query.value, wordsOf(surface)));
  if (named) return { surface: named, alike, pagesFound: [] };
  const bands = bandsOf(alike[0]!.displays) ?? [];
  return alike
    .map((surface) => ({ surface, alike, pagesFound: bandsFitting(surface, bands) }))
    .find(({ pagesFound }) => pagesFound.length > 0);
}

/** Top ones first, and without the variations of a page that fits itself. */
function bandsFitting(surface: SurfaceSummary, bands: readonly PageBand[]): PageBand[] {
  const words = wordsOf(surface);
  const fitsName = (name: string): boolean => matches(query.value, `${words} ${name}`);
  const fits = ({ name, parent }: Page): boolean => fitsName(name) && !(parent && fitsName(parent));
  return bands
    .map(({ key, pages }) => {
      const fitting = pages.filter(fits);
      return fitting.length > 1 ? { key, pages: fitting } : { pages: fitting };
    })
    .filter(({ pages }) => pages.length > 0)
    .slice(0, MOST_PAGES_FOUND);
}
