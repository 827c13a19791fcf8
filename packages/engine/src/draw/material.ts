import type { Scene, Vec3 } from '@boresight/parser';

/** Fitted to one capture, in which a material that gives 21.6 shows the red of {0.2,1,0} at 55%. */
const GAIN_PER_DECADE = 0.22;

/** A guess at what `material` does: all its light brightens the display, as an eye would see it. */
export function brightnessOf(material: Scene['material']): number {
  if (!material) return 1;
  const light = mean(material.ambient) + mean(material.diffuse) + mean(material.emissive);
  return light > 1 && Number.isFinite(light) ? 1 + GAIN_PER_DECADE * Math.log10(light) : 1;
}

function mean([red, green, blue]: Vec3): number {
  return (red + green + blue) / 3;
}
