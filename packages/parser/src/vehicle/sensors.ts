import type { ConfigClass } from '@boresight/config';
import { childAt } from '../ancestry.ts';

/** These listen rather than search, and most aircraft have one that hears all round. */
const LISTENER = /passive|laser|nvsensor|datalink/i;

/**
 * The widest `angleRangeHorizontal` of the sensors that search, or else of the others. In a capture, a radar of
 * 360° beside a narrower laser sensor shows one circle and no spokes.
 */
export function sensorSectorDegrees(vehicle: ConfigClass): number | undefined {
  const components = childAt(vehicle, ['Components', 'SensorsManagerComponent', 'Components']);
  const sensors = (components?.ownClasses() ?? []).flatMap((sensor) => {
    const degrees = sensor.number('angleRangeHorizontal') ?? 0;
    return degrees > 0
      ? { degrees, searches: !LISTENER.test(sensor.text('componentType') ?? sensor.name) }
      : [];
  });
  const shown = sensors.some(({ searches }) => searches)
    ? sensors.filter(({ searches }) => searches)
    : sensors;
  return shown.length > 0 ? Math.min(360, Math.max(...shown.map(({ degrees }) => degrees))) : undefined;
}
