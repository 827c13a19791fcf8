import type { Camera, Color, Mesh, Outside, Picture, Point3, SceneScreen } from '@boresight/graphics';

/** A mesh with its texture found and decoded, so that drawing it needs no assets. */
export interface PaintedMesh {
  readonly mesh: Mesh;
  readonly color: Color;
  readonly picture: Picture | undefined;
  /** As in a `Paint`. */
  readonly hasSolid: boolean;
  readonly hasClear: boolean;
}

export interface PlacedPaint {
  readonly painted: PaintedMesh;
  readonly offset: Point3 | undefined;
}

/** A screen whose layers travel apart, as a frame does. */
export interface PaintedScreen extends Omit<SceneScreen, 'lists'> {
  /** Their places among the frame's lists. */
  readonly layers: readonly number[];
}

/** A `CockpitScene` on the thread that draws it. Its meshes, pictures and sky keep their identity between frames. */
export interface PaintedScene extends Omit<Outside, 'meshes'> {
  readonly camera: Camera;
  readonly outside: readonly PlacedPaint[];
  readonly cockpit: readonly PlacedPaint[];
  readonly screens: readonly PaintedScreen[];
}
