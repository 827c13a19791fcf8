import type { ConfigClass, Diagnostic } from '@boresight/config';
import { type Assets, createAssets, type FontFamily } from '@boresight/graphics';
import type { Workspace } from '@boresight/workspace';

/** A workspace's fonts and textures. They are slow to decode, so they outlive any save that leaves them alone. */
export class AssetStore {
  readonly assets: Assets;
  readonly faults: Diagnostic[] = [];
  /** For each thing that was read: whether another workspace has the same. */
  readonly #checks: ((other: Workspace) => boolean)[] = [];

  constructor(private workspace: Workspace) {
    this.assets = createAssets({
      read: (gamePath) => this.#read(gamePath),
      fontFamily: (name) => this.#fontFamily(name),
      onFault: (name, message) =>
        this.faults.push({ code: 'unreadable-asset', severity: 'warning', message: `${name}: ${message}` }),
    });
  }

  /** This store, if all that it has read is still the same, or else a new one. */
  after(workspace: Workspace): AssetStore {
    if (!this.#checks.every((isSameIn) => isSameIn(workspace))) return new AssetStore(workspace);
    this.workspace = workspace;
    return this;
  }

  #read(gamePath: string): Uint8Array | undefined {
    const asset = this.workspace.findAsset(gamePath);
    const bytes = asset?.read();
    // Not the asset itself, which would keep its whole workspace alive.
    const [wasFound, version] = [asset !== undefined, bytes && asset?.version];
    this.#checks.push((other) => {
      const now = other.findAsset(gamePath);
      return wasFound ? version !== undefined && now?.version === version : now === undefined;
    });
    return bytes;
  }

  #fontFamily(name: string): FontFamily | undefined {
    const family = fontFamilyIn(this.workspace, name);
    this.#checks.push((other) => JSON.stringify(fontFamilyIn(other, name)) === JSON.stringify(family));
    return family;
  }
}

function fontFamilyIn({ config }: Workspace, name: string): FontFamily | undefined {
  const family = config.child('CfgFontFamilies')?.child(name);
  return family && readFontFamily(family);
}

function readFontFamily(family: ConfigClass): FontFamily | undefined {
  const sizes = family.value('fonts');
  if (sizes?.kind !== 'array') return undefined;
  // A size may be an array of a main font and its fallbacks.
  const mainFonts = sizes.items.map((size) => (size.kind === 'array' ? size.items[0] : size));
  return {
    fonts: mainFonts.flatMap((font) => (font && family.toText(font)) || []),
    spaceWidth: family.number('spaceWidth'),
    spacing: family.number('spacing'),
  };
}
