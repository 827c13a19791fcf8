import { isAtOrUnder } from '@boresight/display';
import { computed, signal } from '@preact/signals';
import type { ElementRef } from '../worker/protocol.ts';
import { isSameElement, shownNames } from './shown.ts';

const hiddenAnywhere = signal<readonly ElementRef[]>([]);
const soloAnywhere = signal<ElementRef | undefined>(undefined);

const isShown = ({ display }: ElementRef): boolean => shownNames.value.includes(display);

export const hidden = computed(() => hiddenAnywhere.value.filter(isShown));
export const solo = computed(() => [soloAnywhere.value].find((element) => element && isShown(element)));
export const hasMasks = computed(() => hidden.value.length > 0 || solo.value !== undefined);

export const isHidden = (element: ElementRef): boolean =>
  hidden.value.some((one) => isSameElement(one, element));

/** Whether the user has hidden it, a group round it, or everything but something else. */
export function isMasked(display: string, path: string): boolean {
  const holds = (group: ElementRef): boolean => group.display === display && isAtOrUnder(path, group.path);
  return hidden.value.some(holds) || (solo.value !== undefined && !holds(solo.value));
}

export function toggleHidden(element: ElementRef): void {
  const others = hiddenAnywhere.value.filter((one) => !isSameElement(one, element));
  hiddenAnywhere.value = isHidden(element) ? others : [...others, element];
}

export function toggleSolo(element: ElementRef): void {
  soloAnywhere.value = isSameElement(solo.value, element) ? undefined : element;
}

export function clearMasks(): void {
  hiddenAnywhere.value = [];
  soloAnywhere.value = undefined;
}
