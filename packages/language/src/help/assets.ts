import type { ConfigClass } from '@boresight/config';
import { GAME_FONTS } from '@boresight/graphics';
import { isNamed } from '@boresight/parser';
import type { Project } from '@boresight/project';
import { baseName } from '@boresight/workspace';
import type { PropertyRow } from '../cursor/kinds.ts';
import { card, type Help } from './help.ts';

/** What lies outside the config, and is named by a property. */
export type AssetKind = 'font' | 'texture' | 'memory point';

const BY_NAME: Readonly<Record<string, AssetKind>> = {
  font: 'font',
  fontHelicopterHUD: 'font',
  texture: 'texture',
  topLeft: 'memory point',
  topRight: 'memory point',
  bottomLeft: 'memory point',
};

export const assetKindOf = ({ name, type }: PropertyRow): AssetKind | undefined =>
  type === 'font' || type === 'texture' ? type : BY_NAME[name];

export const vehicleOf = (inner: ConfigClass | undefined): ConfigClass | undefined =>
  !inner || isNamed(inner.outer, 'CfgVehicles') ? inner : vehicleOf(inner.outer);

/** A card for each one that there is, titled with its name. */
export function assetsOf(kind: AssetKind, project: Project, holder: ConfigClass): Help[] {
  const { workspace, models } = project;
  if (kind === 'texture') return workspace.texturePaths().map((path) => card(path, undefined, kind));
  if (kind === 'font') {
    const loaded = workspace.config.child('CfgFontFamilies')?.ownClasses() ?? [];
    return [
      ...loaded.map(({ name }) => card(name, 'A class in `CfgFontFamilies`.', kind)),
      ...GAME_FONTS.map((name) => card(name, 'One of the game’s fonts.', kind)),
    ];
  }
  const model = models.of(vehicleOf(holder));
  return [...(model?.memoryPoints ?? [])].map(([name, position]) => {
    const metres = position.map((part) => Number(part.toFixed(4))).join(', ');
    return card(name, undefined, `${kind} of ${baseName(model!.file)}`, `at {${metres}} m`);
  });
}

export function helpOnAsset(
  kind: AssetKind,
  name: string,
  project: Project,
  holder: ConfigClass,
): Help | undefined {
  if (kind !== 'texture')
    return assetsOf(kind, project, holder).find(({ title }) => title.toLowerCase() === name.toLowerCase());
  const found = project.workspace.findAsset(name);
  return found && card(name, undefined, kind, found.file);
}
