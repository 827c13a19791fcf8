import type { Situation } from '@boresight/display';
import type { Outside } from '@boresight/graphics';

const PLAIN: Outside = {
  meshes: [],
  sky: {
    gradient: [
      { elevationDegrees: -30, color: [0.25, 0.33, 0.18] },
      { elevationDegrees: 0, color: [0.5, 0.57, 0.52] },
      { elevationDegrees: 0, color: [0.68, 0.78, 0.88] },
      { elevationDegrees: 40, color: [0.25, 0.45, 0.78] },
    ],
    glows: [],
  },
  light: { towardsSun: [0.36, 0.8, -0.48], sun: [0.55, 0.53, 0.5], ambient: [0.55, 0.57, 0.6] },
  haze: { color: [0.68, 0.78, 0.88], distanceMetres: 20000 },
  treatments: [],
};

/** What lies beyond the canopy. */
export class Scenery {
  outside(_situation: Situation): Outside {
    return PLAIN;
  }
}
