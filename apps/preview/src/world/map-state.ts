import { computed, signal, untracked } from '@preact/signals';
import { follow } from '../project/follow.ts';
import { afterPicture } from '../project/turns.ts';
import { worker } from '../project/worker.ts';
import { moment } from '../state/shown.ts';
import { areaOf, type MapWindow, windowAround } from './map-window.ts';

export const chart = follow(() => {
  const now = moment.value;
  return now && (() => worker.chart(now));
}, afterPicture);

/** The plain is -1. Nothing until the worker has answered. */
const terrainId = computed(() => chart.value && (chart.value.terrain?.id ?? -1));

/** Each terrain starts with a window of its own, which then stays put while things move. */
const windowOfTerrain = computed(() =>
  terrainId.value === undefined ? undefined : signal(untracked(() => windowAround(chart.value!))),
);

export const mapWindow = computed(() => windowOfTerrain.value?.value);

export function showWindow(shown: MapWindow): void {
  windowOfTerrain.value!.value = shown;
}

/** With the window that it was drawn for, which may lag behind a drag. */
export const relief = follow(() => {
  const [shown, now] = [mapWindow.value, moment.peek()];
  return shown && now && (async () => ({ shown, picture: await worker.mapPicture(now, areaOf(shown)) }));
}, afterPicture);
