import { computed } from '@preact/signals';
import { contents, displays, opened } from '../project/project.ts';
import type { DisplaySummary, ElementRef, Moment } from '../worker/protocol.ts';
import { view } from './view.ts';

/** The displays that the link names, in paint order, or else those on the project's main surface. */
export const shownDisplays = computed((): readonly DisplaySummary[] => {
  const all = displays.value;
  const named = all.filter(({ name }) => view.displays.value.includes(name));
  if (named.length > 0 || opened.value?.isExamples) return named;
  return all.filter(({ surface }) => surface === contents.value?.mainSurface);
});

/** A new array after every load, so that whatever depends on it is asked for again. */
export const shownNames = computed(() => shownDisplays.value.map(({ name }) => name));

export const moment = computed((): Moment | undefined =>
  shownNames.value.length === 0
    ? undefined
    : {
        displays: shownNames.value,
        set: view.set.value,
        scenario: view.scenario.value,
        timeSeconds: view.timeSeconds.value,
      },
);

export const selection = computed((): ElementRef | undefined => {
  const element = view.selection.value;
  return element && shownNames.value.includes(element.display) ? element : undefined;
});

export const isAtOrUnder = (path: string, ancestor: string): boolean =>
  path === ancestor || path.startsWith(`${ancestor}/`);

export const isSameElement = (one: ElementRef | undefined, other: ElementRef): boolean =>
  one?.display === other.display && one.path === other.path;

export const lastName = (path: string): string => path.slice(path.lastIndexOf('/') + 1);
