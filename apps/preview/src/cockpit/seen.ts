import {
  cornersOf,
  hitOn,
  lengthOf,
  lensOf,
  partOf,
  pickItem,
  rayThrough,
  seenFrom,
} from '@boresight/graphics';
import type { PaintedScreen } from '@boresight/renderer';
import { hidesScreen } from '@boresight/renderer/three';
import { computed } from '@preact/signals';
import type { Point } from '../view/camera.ts';
import { toDisplay } from '../view/camera.ts';
import { frame, picture } from '../view/frame.ts';
import { areaOf } from '../view/layers.ts';
import { boundsOf } from '../view/picking.ts';
import { viewport } from '../view/viewport.ts';
import type { ElementRef } from '../worker/protocol.ts';

const REACH_PX = 5;

export const scene = computed(() => frame.value?.scene);

/** In CSS pixels. */
export const lens = computed(
  () => scene.value && lensOf(scene.value.camera, viewport.value.width, viewport.value.height),
);

export interface Sighted {
  readonly screen: PaintedScreen;
  readonly element: ElementRef | undefined;
}

/** The topmost element that shows at a pixel. Failing that, the screen there, and a helmet's only if there is no other. */
export function sightedAt({ x, y }: Point): Sighted | undefined {
  if (!scene.value || !lens.value || !picture.value) return undefined;
  const { lists, assets } = picture.value;
  const { cockpit, camera } = scene.value;
  const eye = camera.inAircraft;
  const ray = rayThrough(eye, lens.value, x, y);
  const sighted = scene.value.screens.flatMap((screen): Sighted | [] => {
    const hit = hitOn(screen.quad, eye.position, ray);
    if (!hit || Math.min(hit.u, hit.v, 1 - hit.u, 1 - hit.v) < 0) return [];
    if (!screen.isOnTop && hidesScreen(cockpit, eye.position, ray, hit.distance)) return [];
    const reach = (REACH_PX * hit.distance) / lens.value!.focalLength / lengthOf(screen.quad.down);
    for (const list of screen.layers.map((layer) => lists[layer]!).reverse()) {
      const area = areaOf(list);
      const point = toDisplay(area, { x: hit.u, y: hit.v });
      const item = pickItem(list, assets, point.x, point.y, reach / area.height);
      if (item) return { screen, element: { display: list.name, path: item.element } };
    }
    return { screen, element: undefined };
  });
  return sighted.findLast(({ element }) => element) ?? sighted[0];
}

/** The pixels of the corners of an element's box, unless it shows nothing or reaches behind the eye. */
export function outlineOf(element: ElementRef): Point[] | undefined {
  const lists = picture.value?.lists ?? [];
  const screen = scene.value?.screens.find(({ layers }) =>
    layers.some((layer) => lists[layer]?.name === element.display),
  );
  const bounds = boundsOf(element);
  if (!screen || !bounds) return undefined;
  const { x, y, focalLength } = lens.value!;
  const corners = cornersOf(partOf(screen.quad, bounds)).map((corner) =>
    seenFrom(scene.value!.camera.inAircraft, corner),
  );
  if (corners.some(([, , forward]) => forward <= 0)) return undefined;
  return corners.map(([right, up, forward]) => ({
    x: x + (focalLength * right) / forward,
    y: y - (focalLength * up) / forward,
  }));
}
