import type { Signal } from '@preact/signals';
import type { ComponentType } from 'preact';
import { isInPanel } from '../panel/host.ts';
import { stored } from '../state/stored.ts';

export interface Panel {
  readonly title: string;
  readonly Content: ComponentType;
  /** Shown beside the title, also while the panel is not. */
  readonly Badge?: ComponentType;
}

/** One place for panels, as the user left it. */
export interface DockState {
  readonly name: string;
  readonly sizePixels: Signal<number>;
  readonly isOpen: Signal<boolean>;
  /** The title of the panel in front. */
  readonly front: Signal<string>;
}

export const dock = (name: string, sizePixels: number, isOpen: boolean): DockState => ({
  name,
  sizePixels: stored(`${name}.size`, Math.round(sizePixels)),
  isOpen: stored(`${name}.open`, isOpen),
  front: stored<string>(`${name}.front`, ''),
});

export const docks = {
  left: dock('left', Math.max(264, innerWidth * 0.16), !isInPanel),
  right: dock('right', Math.max(308, innerWidth * 0.19), !isInPanel),
  bottom: dock('bottom', innerHeight * 0.34, false),
  /** The left side while it holds the bottom dock too. */
  aside: dock('aside', innerWidth * 0.39, true),
  /** The bottom dock's share of that. */
  underLeft: dock('code', innerHeight * 0.7, true),
  inspector: dock('inspector', innerHeight * 0.6, true),
};

/** Under the picture, a short window has room for ten lines of code. */
export const isBottomAside = stored<boolean>('bottom.aside', innerHeight < 900 && innerWidth >= 1200);

export function showPanel({ isOpen, front }: DockState, title: string): void {
  front.value = title;
  isOpen.value = true;
}

export function toggleDock({ isOpen }: DockState): void {
  isOpen.value = !isOpen.value;
}
