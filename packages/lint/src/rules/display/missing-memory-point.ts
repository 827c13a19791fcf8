import { didYouMean } from '@boresight/base';
import { baseName } from '@boresight/workspace';
import type { Rule } from '../../rule.ts';
import { spanOf } from '../../subjects/written.ts';

const CORNERS = ['topLeft', 'topRight', 'bottomLeft'] as const;

export const missingMemoryPoint: Rule = {
  code: 'missing-memory-point',
  level: 'warning',
  summary: "The vehicle's model lacks a memory point that a display names.",
  explanation:
    "The game places the display by `topLeft`, `topRight` and `bottomLeft` in the model's memory LOD. " +
    'Only a model that the project holds is looked at.',
  example: `
  class CfgVehicles {
    class Jet {
      model = "jet.p3d"; // has hud_tl, hud_tr and hud_bl
      class MFD {
        class HUD {
          topLeft = "hud_tl";
          topRight = "hud_tr";
-         bottomLeft = "hud_lb";
+         bottomLeft = "hud_bl";
          class Bones {};
          class Draw {};
        };
      };
    };
  };`,

  *checkDrawing({ project, configClass, display }, unloaded) {
    const glass = display?.scene.glass;
    if (glass?.kind !== 'fixed') return;
    const model = project.models.of(display?.found.vehicleClass);
    for (const corner of CORNERS) {
      const name = glass[corner];
      if (!model || name === '' || model.memoryPoints.has(name.toLowerCase())) continue;
      yield {
        span: spanOf(configClass, corner),
        message: `${baseName(model.file)} has no memory point "${name}".`,
        help: "Add a named selection of one point to the model's memory LOD.",
        ...didYouMean(name, model.memoryPoints.keys()),
        restsOn: unloaded.valuesOf(configClass, corner),
      };
    }
  },
};
