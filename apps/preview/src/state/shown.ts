import { computed, effect, untracked } from '@preact/signals';
import { contents, displays, opened, surfaces } from '../project/project.ts';
import { runRevision, runsScripts } from '../scripts/state.ts';
import type { DisplaySummary, ElementRef, Moment, SurfaceSummary } from '../worker/protocol.ts';
import { changeView, currentFragment, view } from './view.ts';

const surfaceWith = (layer: string | undefined): SurfaceSummary | undefined =>
  surfaces.value.find((surface) => layer !== undefined && surface.displays.includes(layer));

const displaysAmong = (names: readonly string[] = []): DisplaySummary[] =>
  displays.value.filter(({ name }) => names.includes(name));

/** The displays that the view names and the project has, in paint order. */
export const namedInView = computed(() =>
  displaysAmong([...(surfaceWith(view.surface.value)?.displays ?? []), ...view.displays.value]),
);

/** Those, or else the project's main surface. The examples have their gallery instead. */
export const shownDisplays = computed((): readonly DisplaySummary[] => {
  if (namedInView.value.length > 0 || opened.value?.isExamples) return namedInView.value;
  return displaysAmong(surfaceWith(contents.value?.mainSurface)?.displays);
});

/** That of the first display that is shown. */
export const shownSurface = computed(() => surfaceWith(shownDisplays.value[0]?.name));

/** Writes what a project opens on into the view, so that every link names what it shows. */
export function keepShownInView(): void {
  effect(() => {
    const isNamed = view.surface.value !== undefined || view.displays.value.length > 0;
    if (isNamed || !contents.value?.mainSurface || opened.value?.isExamples) return;
    const { mainSurface, unnamedLinkDisplays } = contents.value;
    const isOldLink = untracked(
      () => currentFragment() !== '' && !view.isCockpit.value && view.scripts.value === undefined,
    );
    changeView(isOldLink ? { displays: unnamedLinkDisplays } : { surface: mainSurface });
  });
}

/** A new array after every load, so that whatever depends on it is asked for again. */
export const shownNames = computed(() => shownDisplays.value.map(({ name }) => name));

export const canBeCockpit = computed(() =>
  shownDisplays.value.every(({ kind }) => kind === 'mfd' || kind === 'helmet'),
);

export const isCockpit = computed(() => view.isCockpit.value && canBeCockpit.value);

export const moment = computed((): Moment | undefined =>
  shownNames.value.length === 0
    ? undefined
    : {
        displays: shownNames.value,
        view: isCockpit.value ? 'cockpit' : undefined,
        vehicle: view.vehicle.value,
        seat: view.seat.value,
        set: view.set.value,
        scenario: view.scenario.value,
        terrain: view.terrain.value,
        scripts: runsScripts.value,
        revision: runRevision.value,
        timeSeconds: view.timeSeconds.value,
      },
);

export const selection = computed((): ElementRef | undefined => {
  const element = view.selection.value;
  return element && shownNames.value.includes(element.display) ? element : undefined;
});

export const isSameElement = (one: ElementRef | undefined, other: ElementRef): boolean =>
  one?.display === other.display && one.path === other.path;

export const lastName = (path: string): string => path.slice(path.lastIndexOf('/') + 1);
