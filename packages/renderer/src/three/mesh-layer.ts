import {
  type Haze,
  type Light,
  ORIGIN,
  type Picture,
  type Point3,
  type Pose,
  seenFrom,
} from '@boresight/graphics';
import {
  BufferAttribute,
  BufferGeometry,
  DataTexture,
  DoubleSide,
  FrontSide,
  LinearFilter,
  LinearMipmapLinearFilter,
  Mesh,
  RepeatWrapping,
  Scene,
  ShaderMaterial,
} from 'three';
import { DECAL_DEPTH_SCALE, SOLID_ALPHA } from '../scene/conventions.ts';
import type { PaintedMesh, PlacedPaint } from '../scene/painted-scene.ts';
import { InUse } from './in-use.ts';
import { MESH_FRAGMENT, MESH_VERTEX } from './shaders.ts';

type Drawn = Mesh<BufferGeometry, ShaderMaterial>;

/** Decals are blended in their own order, and glass after them all. */
export const GLASS_ORDER = 1e6;
const ANISOTROPY = 8;

/** The meshes of the cockpit or of the outside, as a scene of three.js. */
export class MeshLayer {
  readonly scene = new Scene();
  private readonly lighting = {
    towardsSun: { value: ORIGIN },
    sun: { value: ORIGIN },
    ambient: { value: ORIGIN },
    hazeColor: { value: ORIGIN },
    hazePerMetre: { value: 0 },
  };
  private readonly textures = new InUse(textureOf, (texture) => texture.dispose());
  private readonly geometries = new InUse(geometryOf, (geometry) => geometry.dispose());
  /** A mesh may stand in many places, and each has its own objects. */
  private readonly copies = new InUse(
    (): Drawn[][] => [],
    (copies) => copies.flat().forEach(dispose),
  ) as InUse<PaintedMesh, Drawn[][]>;

  /** The light is in the same frame as the eye. */
  light({ towardsSun, sun, ambient }: Light, eye: Pose, haze?: Haze): void {
    const [right, up, forward] = seenFrom({ ...eye, position: ORIGIN }, towardsSun);
    const { lighting } = this;
    lighting.towardsSun.value = [right, up, -forward];
    lighting.sun.value = sun;
    lighting.ambient.value = ambient;
    lighting.hazeColor.value = haze?.color ?? ORIGIN;
    lighting.hazePerMetre.value = haze ? 1 / haze.distanceMetres : 0;
  }

  show(meshes: readonly PlacedPaint[]): void {
    const counts = new Map<PaintedMesh, number>();
    for (const [order, { painted, offset = ORIGIN }] of meshes.entries()) {
      const geometry = this.geometries.get(painted);
      const texture = painted.picture && this.textures.get(painted.picture);
      const copies = this.copies.get(painted);
      const count = counts.get(painted) ?? 0;
      counts.set(painted, count + 1);
      copies[count] ??= this.add(painted, geometry, texture);
      for (const drawn of copies[count])
        place(drawn, offset, painted.mesh.material.blend === 'decal' ? order : GLASS_ORDER);
    }
    for (const [painted, count] of counts) this.copies.get(painted).splice(count).flat().forEach(dispose);
    for (const kept of [this.copies, this.geometries, this.textures]) kept.sweep();
  }

  /** One object for what is solid in it, and one for what is blended. */
  private add(painted: PaintedMesh, geometry: BufferGeometry, texture: DataTexture | undefined): Drawn[] {
    const { mesh, color, hasSolid, hasClear } = painted;
    const { isUnlit, isTwoSided, blend } = mesh.material;
    const passes = [...(hasSolid ? [false] : []), ...(hasClear ? [true] : [])];
    return passes.map((isBlended) => {
      const material = new ShaderMaterial({
        vertexShader: MESH_VERTEX,
        fragmentShader: MESH_FRAGMENT,
        defines: {
          HAS_PICTURE: texture !== undefined,
          IS_FLAT: !isUnlit && !mesh.normals,
          IS_SMOOTH: !isUnlit && mesh.normals !== undefined,
          IS_BLENDED: isBlended,
          LEAST_ALPHA: !isBlended && hasClear && SOLID_ALPHA,
        },
        uniforms: {
          ...this.lighting,
          paint: { value: color },
          picture: { value: texture },
          depthScale: { value: blend === 'decal' ? DECAL_DEPTH_SCALE : 1 },
        },
        vertexColors: mesh.colors !== undefined,
        side: isTwoSided ? DoubleSide : FrontSide,
        transparent: isBlended,
        depthWrite: !isBlended,
      });
      const drawn = new Mesh(geometry, material);
      drawn.matrixAutoUpdate = false;
      this.scene.add(drawn);
      return drawn;
    });
  }
}

function place(drawn: Drawn, offset: Point3, order: number): void {
  drawn.matrix.setPosition(...offset);
  drawn.matrixWorldNeedsUpdate = true;
  drawn.renderOrder = drawn.material.transparent ? order : 0;
}

function dispose(drawn: Drawn): void {
  drawn.removeFromParent().material.dispose();
}

function geometryOf({ mesh: { positions, indices, normals, uvs, colors } }: PaintedMesh): BufferGeometry {
  const geometry = new BufferGeometry().setIndex(new BufferAttribute(indices, 1));
  geometry.setAttribute('position', new BufferAttribute(positions, 3));
  if (normals) geometry.setAttribute('normal', new BufferAttribute(normals, 3));
  if (uvs) geometry.setAttribute('uv', new BufferAttribute(uvs, 2));
  if (colors) geometry.setAttribute('color', new BufferAttribute(colors, 3, true));
  return geometry;
}

const textureOf = ({ rgba, width, height }: Picture): DataTexture =>
  Object.assign(new DataTexture(rgba, width, height), {
    wrapS: RepeatWrapping,
    wrapT: RepeatWrapping,
    magFilter: LinearFilter,
    minFilter: LinearMipmapLinearFilter,
    generateMipmaps: true,
    anisotropy: ANISOTROPY,
    needsUpdate: true,
  });
