import type { Rule } from '../../rule.ts';
import { indexedReads } from '../../subjects/sources.ts';
import { vehiclesShowing } from '../../subjects/vehicles.ts';

const FEWEST_SLOTS = 50;
const MOST_SLOTS = 256;

export const userSlotRange: Rule = {
  code: 'user-slot-range',
  level: 'warning',
  summary: 'A display reads a user value or text that the vehicle does not have.',
  explanation:
    "There are 50 of each, from 0 to 49, unless the vehicle's `mfdMaxUserValues` allows more, up to 256. " +
    'No script can set a slot beyond that. An index below 256 is only a note where the vehicle, or a ' +
    'parent that may set the number, is not loaded.',
  example: `
  class CfgVehicles {
    class Jet {
+     mfdMaxUserValues = 64;
      class MFD {
        class HUD {
          class Bones {};
          class Draw { class Warning { condition = "user60"; }; };
        };
      };
    };
  };`,

  *checkDrawing(subject, unloaded) {
    const { display, project } = subject;
    const vehicleClass = display?.found.vehicleClass;
    const own = display?.vehicle.userValueCount ?? FEWEST_SLOTS;
    let count: number | undefined;
    for (const { index, span } of indexedReads(subject, 'user', (index) => index >= own)) {
      count ??= display
        ? Math.max(...vehiclesShowing(display, project).map((one) => one.userValueCount))
        : own;
      if (index < count) continue;
      const isPossible = index < MOST_SLOTS;
      yield {
        span,
        message: `There is no user slot ${index}: they go from 0 to ${count - 1}.`,
        help: isPossible
          ? `Set mfdMaxUserValues = ${index + 1}; or more in the vehicle.`
          : `No vehicle has more than ${MOST_SLOTS}.`,
        isDoubtful: isPossible && !vehicleClass,
        restsOn:
          isPossible && vehicleClass
            ? (unloaded.valuesOf(vehicleClass, 'mfdMaxUserValues') ?? unloaded.heirsOf(vehicleClass))
            : undefined,
      };
    }
  },
};
