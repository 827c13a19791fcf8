import type { ConfigClass, Report } from '@boresight/config';
import { type Assets, createAssets, type FontFamily } from '@boresight/graphics';
import type { Workspace } from '@boresight/workspace';

export function workspaceAssets(workspace: Workspace, report: Report): Assets {
  return createAssets({
    read: (gamePath) => workspace.findAsset(gamePath)?.read(),
    fontFamily: (name) => {
      const family = workspace.config.child('CfgFontFamilies')?.child(name);
      return family && readFontFamily(family);
    },
    onFault: (name, message) =>
      report({ code: 'unreadable-asset', severity: 'warning', message: `${name}: ${message}` }),
  });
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
