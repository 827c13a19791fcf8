import type { Mesh } from '@boresight/graphics';
import { materialOf } from './mesh-builder.ts';
import type { ModelPart } from './read-cockpit.ts';

/** The last mesh that each part was given, so that a renderer sees the same one while its texture stays. */
const repainted = new WeakMap<ModelPart, Mesh>();

/** The parts with the textures that their selections have. An empty one hides a part, and none leaves its own. */
export function paintedMeshes(
  parts: readonly ModelPart[],
  textureOf: (hiddenSelection: number) => string | undefined,
): Mesh[] {
  return parts.flatMap((part) => {
    const texture = part.hiddenSelection === undefined ? undefined : textureOf(part.hiddenSelection)?.trim();
    if (texture === undefined) return part.mesh;
    if (texture === '') return [];
    if (repainted.get(part)?.material.texture !== texture)
      repainted.set(part, { ...part.mesh, material: materialOf(texture) });
    return repainted.get(part)!;
  });
}
