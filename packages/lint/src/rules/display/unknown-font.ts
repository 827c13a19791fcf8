import { didYouMean } from '@boresight/base';
import type { ConfigClass } from '@boresight/config';
import { GAME_FONTS, isKnownFont } from '@boresight/graphics';
import type { Project } from '@boresight/project';
import type { Finding, Rule } from '../../rule.ts';
import type { Unloaded } from '../../unloaded/unloaded.ts';

export const unknownFont: Rule = {
  code: 'unknown-font',
  level: 'warning',
  summary: 'Neither the game nor the project has a font.',
  explanation:
    'A font is named by its class in `CfgFontFamilies`. If it belongs to another mod, load that with ' +
    '`--mod`.',
  example: `
  class HUD {
-   font = "PuristaMedum";
+   font = "PuristaMedium";
    class Bones {};
    class Draw {};
  };`,

  *checkDrawing({ project, configClass, display }, unloaded) {
    if (display)
      yield* judge(configClass, configClass.value('font') ? 'font' : 'fontHelicopterHUD', project, unloaded);
  },

  *checkScreen({ project, controls }, unloaded) {
    for (const { configClass, fonts } of controls) {
      if (fonts.length > 0) yield* judge(configClass, 'font', project, unloaded);
    }
  },
};

function* judge(
  holder: ConfigClass,
  property: string,
  { workspace, assets }: Project,
  unloaded: Unloaded,
): Generator<Finding> {
  const span = holder.value(property);
  const font = holder.text(property)?.trim();
  if (!span || !font || isKnownFont(assets, font)) return;
  const families = workspace.config.child('CfgFontFamilies')?.ownClasses() ?? [];
  const hint = didYouMean(font, [...GAME_FONTS, ...families.map(({ name }) => name)]);
  yield {
    span,
    message: `There is no font called "${font}".`,
    help: 'Add it to CfgFontFamilies, or load the mod that has it with --mod.',
    ...hint,
    // A near miss of a font that is loaded is a slip, whatever else is required.
    restsOn: unloaded.valuesOf(holder, property) ?? (hint ? undefined : unloaded.otherModsOf(holder)),
  };
}
