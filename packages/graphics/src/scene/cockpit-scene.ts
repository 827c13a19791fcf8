import type { DrawList } from '../draw-list.ts';
import type { Camera } from './camera.ts';
import type { Mesh } from './mesh.ts';
import type { Outside } from './outside.ts';
import type { Quad } from './quad.ts';

/** A surface's picture, where it lies in the aircraft. It shines by itself, and is seen from both sides. */
export interface SceneScreen {
  /** The surface's. */
  readonly name: string;
  readonly quad: Quad;
  /** Its layers, each placed in the picture. */
  readonly lists: readonly DrawList[];
  /** Nothing hides it, as with a helmet display. */
  readonly isOnTop: boolean;
}

/** The view from a seat at one moment. */
export interface CockpitScene {
  readonly camera: Camera;
  readonly outside: Outside;
  /** In the aircraft's frame. They hide the outside, however near that is. */
  readonly cockpit: readonly Mesh[];
  /** In paint order. */
  readonly screens: readonly SceneScreen[];
}
