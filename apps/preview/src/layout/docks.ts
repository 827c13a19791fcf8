import type { Signal } from '@preact/signals';
import type { ComponentType } from 'preact';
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
  left: dock('left', Math.max(264, innerWidth * 0.16), true),
  right: dock('right', Math.max(308, innerWidth * 0.19), true),
  bottom: dock('bottom', innerHeight * 0.34, false),
  inspector: dock('inspector', innerHeight * 0.6, true),
};

export function showPanel({ isOpen, front }: DockState, title: string): void {
  front.value = title;
  isOpen.value = true;
}

export function toggleDock({ isOpen }: DockState): void {
  isOpen.value = !isOpen.value;
}
