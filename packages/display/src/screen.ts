import type { StateValue } from './state.ts';

export const LONGEST_SCREEN_SIDE = 16_384;

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** In screen pixels, from the top left. */
export interface Rect {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export const DEFAULT_RESOLUTION: Size = { width: 1920, height: 1080 };

/** One monitor, or three alike side by side. */
export type Monitors = 1 | 3;

/** The game's five settings: the share of the screen's height that y from 0 to 1 spans. */
export const INTERFACE_SIZES = {
  verySmall: 0.47,
  small: 0.55,
  normal: 0.7,
  large: 0.85,
  veryLarge: 1,
} as const;

export function parseResolution(value: StateValue): Size | undefined {
  const [, width, height] = /^([1-9]\d*)\s*[x×]\s*([1-9]\d*)$/i.exec(String(value).trim()) ?? [];
  const size = { width: Number(width), height: Number(height) };
  return Math.max(size.width, size.height) <= LONGEST_SCREEN_SIDE ? size : undefined;
}

/** One of the names, with or without a space or hyphen, or the number itself. */
export function parseInterfaceSize(value: StateValue): number | undefined {
  const typed = String(value)
    .toLowerCase()
    .replace(/(?<=very)[\s_-]/, '');
  const named = Object.entries(INTERFACE_SIZES).find(([name]) => name.toLowerCase() === typed);
  const size = named?.[1] ?? Number(value);
  return size >= 0.1 && size <= 2 ? size : undefined;
}

export const parseMonitors = (value: StateValue): Monitors | undefined =>
  ([1, 3] as const).find((count) => count === Number(value));

/** A player's screen, across all its monitors. Config coordinates from 0 to 1 span a 4:3 box in its middle. */
export class Screen {
  readonly bounds: Rect;
  /** Its width and height are the pixels in one x and one y unit. */
  readonly box: Rect;

  constructor(
    { width, height }: Size,
    readonly interfaceSize: number,
    readonly monitors: Monitors = 1,
  ) {
    const boxHeight = Math.min(height, ((width / monitors) * 3) / 4) * interfaceSize;
    const boxWidth = (boxHeight * 4) / 3;
    this.bounds = { x: 0, y: 0, width, height };
    this.box = { x: (width - boxWidth) / 2, y: (height - boxHeight) / 2, width: boxWidth, height: boxHeight };
  }

  get aspect(): number {
    return this.bounds.width / this.bounds.height;
  }
}
