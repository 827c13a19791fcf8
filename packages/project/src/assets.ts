import type { Diagnostic } from '@boresight/base';
import type { ConfigClass } from '@boresight/config';
import { FormatError, isLfsPointer } from '@boresight/formats';
import { type Assets, createAssets, type FontFamily, type FontFile } from '@boresight/graphics';
import type { Workspace } from '@boresight/workspace';
import { lfsFaults, modelPointersOf } from './asset-faults/lfs-pointers.ts';
import { AssetMentions } from './asset-faults/where-named.ts';

const LFS_POINTER = 'it is a Git LFS pointer';

/** A workspace's fonts and textures. They are slow to decode, so they outlive any save that leaves them alone. */
export class AssetStore {
  readonly assets: Assets;
  private workspace: Workspace;
  private mentions: AssetMentions;
  /** By the name of the texture, font or font's file. */
  private readonly messages = new Map<string, string>();
  /** For each thing that was read: whether another workspace has the same. */
  private readonly checks = new Map<string, (other: Workspace) => boolean>();

  constructor(workspace: Workspace) {
    this.workspace = workspace;
    this.mentions = new AssetMentions(workspace);
    this.assets = createAssets({
      read: (gamePath) => this.read(gamePath),
      fontFamily: (name) => this.fontFamily(name),
      fontFiles: () => this.fontFiles(),
      onFault: (name, message) => this.messages.set(name, message),
    });
  }

  /** Their places are found anew, since a save moves lines. */
  get faults(): Diagnostic[] {
    const all = [...this.messages].map(([name, message]) => ({
      name,
      message,
      location: this.mentions.whereNamed(name),
    }));
    const pointers = all.filter(({ message }) => message === LFS_POINTER);
    const damaged = all.filter(({ message }) => message !== LFS_POINTER);
    return [
      ...lfsFaults([...pointers, ...modelPointersOf(this.workspace)]),
      ...damaged.map(({ name, message, location }): Diagnostic => {
        return { code: 'unreadable-asset', severity: 'warning', message: `${name}: ${message}`, location };
      }),
    ];
  }

  /** This store, if all that it has read is still the same, or else a new one. */
  after(workspace: Workspace): AssetStore {
    if (![...this.checks.values()].every((isSameIn) => isSameIn(workspace))) return new AssetStore(workspace);
    this.workspace = workspace;
    this.mentions = new AssetMentions(workspace);
    return this;
  }

  private read(gamePath: string): Uint8Array | undefined {
    const asset = this.workspace.findAsset(gamePath);
    const bytes = asset?.read();
    // Not the asset itself, which would keep its whole workspace alive.
    const [wasFound, version] = [asset !== undefined, bytes && asset?.version];
    this.addCheck(`file ${gamePath} ${version}`, (other) => {
      const now = other.findAsset(gamePath);
      return wasFound ? version !== undefined && now?.version === version : now === undefined;
    });
    if (bytes && isLfsPointer(bytes)) throw new FormatError(LFS_POINTER);
    return bytes;
  }

  private fontFamily(name: string): FontFamily | undefined {
    const family = fontFamilyIn(this.workspace, name);
    this.addCheck(
      `font ${name}`,
      (other) => JSON.stringify(fontFamilyIn(other, name)) === JSON.stringify(family),
    );
    return family;
  }

  private fontFiles(): FontFile[] {
    const files = this.workspace.fontFiles();
    const versions = files.map(({ version }) => version);
    this.addCheck('font files', (other) => {
      const now = other.fontFiles().map(({ version }) => version);
      return (
        now.length === versions.length && now.every((one, at) => one !== undefined && one === versions[at])
      );
    });
    return files.map(({ file, read }) => ({ name: file, read: () => this.unlessPointer(file, read()) }));
  }

  private unlessPointer(name: string, bytes: Uint8Array | undefined): Uint8Array | undefined {
    if (!bytes || !isLfsPointer(bytes)) return bytes;
    this.messages.set(name, LFS_POINTER);
    return undefined;
  }

  private addCheck(key: string, isSameIn: (other: Workspace) => boolean): void {
    if (!this.checks.has(key)) this.checks.set(key, isSameIn);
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
