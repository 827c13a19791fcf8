import type { Assets, CockpitScene, Mesh, Picture, PictureTexture } from '@boresight/graphics';
import { finishHash, hashOf, newHash } from '../hash.ts';
import { storedHash } from './asset-hashes.ts';

const known = new WeakMap<Mesh | Picture | PictureTexture, string>();

/** A hash of each part of a scene but its draw lists, by a name that tells a reader what has changed. */
export function sceneHashes(
  { camera, cockpit, screens, outside }: CockpitScene,
  assets: Assets,
): Record<string, string> {
  const meshHash = (mesh: Mesh): string => shapeHash(mesh) + textureHash(mesh, assets);
  const parts = {
    view: camera,
    model: cockpit.map(meshHash),
    screens: screens.map(({ quad, isOnTop, lists }) => [quad, isOnTop, lists.length]),
    world: { ...outside, meshes: outside.meshes.map(({ mesh, offset }) => [meshHash(mesh), offset]) },
  };
  return Object.fromEntries(
    Object.entries(parts).map(([name, part]) => [name, hashOf(JSON.stringify(part))]),
  );
}

function remembered(subject: Mesh | Picture | PictureTexture, work: () => string): string {
  if (!known.has(subject)) known.set(subject, work());
  return known.get(subject)!;
}

const shapeHash = (mesh: Mesh): string =>
  remembered(mesh, () => {
    const arrays = [mesh.positions, mesh.indices, mesh.normals, mesh.uvs, mesh.colors];
    const look = [{ ...mesh.material, texture: undefined }, arrays.map((array) => array?.length)];
    const hash = newHash().update(JSON.stringify(look));
    for (const array of arrays) if (array) hash.update(array);
    return finishHash(hash);
  });

function textureHash({ material: { texture } }: Mesh, assets: Assets): string {
  if (texture === undefined) return '';
  if (typeof texture === 'object')
    return remembered(texture, () => `${texture.width} ${hashOf(texture.rgba)}`);
  const found = assets.texture(texture);
  return found.kind === 'picture' ? remembered(found, () => storedHash(found)) : JSON.stringify(found);
}
