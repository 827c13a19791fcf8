import { clamp } from '@boresight/base';
import type { Size } from '../view/camera.ts';
import type { Perspective } from './perspective.ts';

type Pixels = Size & { readonly data: Uint8ClampedArray };

const CHANNELS = 4;

/** Fills `target` from where `toSource` leads, with both pictures 1 wide and high. The rest is left alone. */
export function warp(source: Pixels, target: Pixels, toSource: Perspective): void {
  const { width, height, data } = source;
  for (let row = 0; row < target.height; row++) {
    for (let column = 0; column < target.width; column++) {
      const point = toSource((column + 0.5) / target.width, (row + 0.5) / target.height);
      if (!point || point.x < 0 || point.x > 1 || point.y < 0 || point.y > 1) continue;
      const x = clamp(point.x * width - 0.5, 0, width - 1);
      const y = clamp(point.y * height - 0.5, 0, height - 1);
      const across = x - Math.floor(x);
      const down = y - Math.floor(y);
      const right = across > 0 ? CHANNELS : 0;
      const below = down > 0 ? width * CHANNELS : 0;
      let from = (Math.floor(y) * width + Math.floor(x)) * CHANNELS;
      let to = (row * target.width + column) * CHANNELS;
      for (let channel = 0; channel < CHANNELS; channel++, from++, to++) {
        const upper = data[from]! * (1 - across) + data[from + right]! * across;
        const lower = data[from + below]! * (1 - across) + data[from + below + right]! * across;
        target.data[to] = upper * (1 - down) + lower * down;
      }
    }
  }
}
