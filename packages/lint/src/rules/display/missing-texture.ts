import { locate, type Span } from '@boresight/base';
import type { ConfigClass } from '@boresight/config';
import { textureFiles } from '@boresight/graphics';
import type { Project } from '@boresight/project';
import type { Finding, Rule } from '../../rule.ts';
import type { Unloaded } from '../../unloaded/unloaded.ts';

const IN_THE_GAME = /^[\\/]?(a3|ca|core)[\\/]/i;

export const missingTexture: Rule = {
  code: 'missing-texture',
  level: 'warning',
  summary: "A texture's file cannot be found.",
  explanation:
    "A path starts with the prefix of the addon that holds the file. If that is another mod's, load it " +
    "with `--mod`. The game's own textures are looked for only when the game is loaded.",
  example: `
  class Bones {};
  class Draw {
    class Arrow {
      type = polygon;
-     texture = "arow.paa";
+     texture = "arrow.paa";
      points[] = {{{{0.4, 0.4}, 1}, {{0.6, 0.4}, 1}, {{0.6, 0.6}, 1}, {{0.4, 0.6}, 1}}};
    };
  };`,

  *checkDrawing({ project, elements }, unloaded) {
    for (const { node, configClass } of elements) {
      if (node.type === 'polygon' && node.texture) yield* judge(node.texture, configClass, project, unloaded);
    }
  },

  *checkScreen({ project, controls }, unloaded) {
    for (const { textures, configClass } of controls) {
      for (const texture of textures) yield* judge(texture, configClass, project, unloaded);
    }
  },
};

/** It decodes nothing, so that a save in the preview stays fast. */
function* judge(
  texture: string,
  holder: ConfigClass,
  { workspace }: Project,
  unloaded: Unloaded,
): Generator<Finding> {
  const files = textureFiles(texture);
  if (files.length === 0 || (IN_THE_GAME.test(texture) && workspace.game === undefined)) return;
  if (files.some((file) => workspace.findAsset(file))) return;
  const value = whereNamed(texture, holder);
  yield {
    span: value ?? holder,
    message: `The texture ${texture} cannot be found.`,
    help: "Start the path with the addon's prefix. If it belongs to another mod, load that with --mod.",
    restsOn: unloaded.file(texture, holder) ?? (value && unloaded.macroAt(locate(value), texture)),
  };
}

function whereNamed(texture: string, holder: ConfigClass | undefined): Span | undefined {
  if (!holder) return undefined;
  const own = holder.ownProperties().find(({ value }) => holder.toText(value)?.includes(texture));
  return own?.value ?? whereNamed(texture, holder.parent);
}
