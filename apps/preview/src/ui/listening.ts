import { batch } from '@preact/signals';

type On = <Type extends keyof HTMLElementEventMap>(
  type: Type,
  listener: (event: HTMLElementEventMap[Type]) => void,
) => void;

/** Adds listeners that last until `signal` aborts. The signals that one sets change together. */
export const listeningTo =
  (element: HTMLElement, signal: AbortSignal): On =>
  (type, listener) =>
    element.addEventListener(type, (event) => batch(() => listener(event)), { signal });
