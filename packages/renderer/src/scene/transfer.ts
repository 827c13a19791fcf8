import type {
  Assets,
  CockpitScene,
  Frame,
  Mesh,
  Picture,
  PictureTexture,
  PlacedMesh,
  Point3,
  Sky,
} from '@boresight/graphics';
import { loadPaints, type Paint, paintOf } from './paint.ts';
import type { PaintedMesh, PaintedScene, PlacedPaint } from './painted-scene.ts';

type PackedMesh = Omit<PaintedMesh, 'picture'> & { readonly picture: number | undefined };
type PackedPlace = { readonly id: number; readonly offset: Point3 | undefined };

/** A scene on its way to another thread. What the packet before it held is only named, by its id. */
export interface ScenePacket extends Omit<PaintedScene, 'outside' | 'cockpit' | 'sky'> {
  readonly outside: readonly PackedPlace[];
  readonly cockpit: readonly PackedPlace[];
  readonly sky: number;
  readonly meshes: Delivery<PackedMesh>;
  readonly pictures: Delivery<Picture>;
  readonly skies: Delivery<Sky>;
}

/** Everything of one kind that is in use, by id. Null stands for what was sent before. */
type Delivery<Item> = Map<number, Item | null>;

const TEXTURE_SIDES = [2048, 1024, 512, 256];
/** For the pixels of a scene's textures, which the page and its GPU each hold. */
const TEXTURE_BYTES = 128 * 2 ** 20;

/** Packs scenes for one `SceneReceiver`, which must unpack every one of them, in order. */
export class SceneSender {
  private readonly meshes = new Ids<Paint, PackedMesh>();
  private readonly pictures = new Ids<PictureTexture, Picture>();
  private readonly skies = new Ids<Sky, Sky>();
  private paints = new WeakMap<Mesh, Paint>();
  private assets: Assets | undefined;

  async pack(
    { camera, outside, cockpit, screens }: CockpitScene,
    { lists, assets }: Frame,
  ): Promise<ScenePacket> {
    if (assets !== this.assets) [this.assets, this.paints] = [assets, new WeakMap()];
    const all = [...cockpit, ...outside.meshes.map(({ mesh }) => mesh)];
    const unpainted = all.filter((mesh) => !this.paints.has(mesh));
    await loadPaints(new Set(unpainted.map(({ material }) => material)), assets);
    for (const mesh of unpainted) this.paints.set(mesh, paintOf(mesh.material, assets));
    const side = sideWithinBudget(new Set(all.flatMap((mesh) => this.paints.get(mesh)!.texture ?? [])));

    const place = ({ mesh, offset }: PlacedMesh): PackedPlace => {
      const paint = this.paints.get(mesh)!;
      const { texture, ...rest } = paint;
      const picture = texture && this.pictures.use(texture, () => texture.levelWithin(side).pixels());
      const bare = (): Mesh => ({ ...mesh, material: { ...mesh.material, texture: undefined } });
      return { id: this.meshes.use(paint, () => ({ ...rest, mesh: bare(), picture })), offset };
    };
    const { light, haze, treatments } = outside;
    return {
      camera,
      light,
      haze,
      treatments,
      outside: outside.meshes.map(place),
      cockpit: cockpit.map((mesh) => place({ mesh })),
      sky: this.skies.use(outside.sky, () => outside.sky),
      screens: screens.map(({ lists: own, ...screen }) => ({
        ...screen,
        layers: own.map((list) => lists.indexOf(list)),
      })),
      meshes: this.meshes.deliver(),
      pictures: this.pictures.deliver(),
      skies: this.skies.deliver(),
    };
  }
}

export class SceneReceiver {
  private meshes = new Map<number, PaintedMesh>();
  private pictures = new Map<number, Picture>();
  private skies = new Map<number, Sky>();

  unpack({ meshes, pictures, skies, ...packet }: ScenePacket): PaintedScene {
    this.skies = received(skies, this.skies, (sky) => sky);
    this.pictures = received(pictures, this.pictures, (picture) => picture);
    this.meshes = received(meshes, this.meshes, ({ picture, ...rest }) => ({
      ...rest,
      picture: picture === undefined ? undefined : this.pictures.get(picture),
    }));
    const placed = ({ id, offset }: PackedPlace): PlacedPaint => ({ painted: this.meshes.get(id)!, offset });
    return {
      ...packet,
      outside: packet.outside.map(placed),
      cockpit: packet.cockpit.map(placed),
      sky: this.skies.get(packet.sky)!,
    };
  }
}

const received = <Packed, Item>(
  delivery: Delivery<Packed>,
  before: ReadonlyMap<number, Item>,
  unpack: (packed: Packed) => Item,
): Map<number, Item> =>
  new Map([...delivery].map(([id, packed]) => [id, packed ? unpack(packed) : before.get(id)!]));

/** Numbers things, and packs each only if the last delivery lacked it. */
class Ids<Key extends object, Packed> {
  private readonly ids = new WeakMap<Key, number>();
  private count = 0;
  private sent = new Set<number>();
  private delivery: Delivery<Packed> = new Map();

  use(key: Key, pack: () => Packed): number {
    if (!this.ids.has(key)) this.ids.set(key, this.count++);
    const id = this.ids.get(key)!;
    if (!this.delivery.has(id)) this.delivery.set(id, this.sent.has(id) ? null : pack());
    return id;
  }

  deliver(): Delivery<Packed> {
    const { delivery } = this;
    this.sent = new Set(delivery.keys());
    this.delivery = new Map();
    return delivery;
  }
}

function sideWithinBudget(textures: ReadonlySet<PictureTexture>): number {
  const bytesAt = (side: number): number =>
    [...textures]
      .map((texture) => texture.levelWithin(side))
      .reduce((sum, { width, height }) => sum + 4 * width * height, 0);
  return TEXTURE_SIDES.find((side) => bytesAt(side) <= TEXTURE_BYTES) ?? TEXTURE_SIDES.at(-1)!;
}
