import type { Rule } from '../../rule.ts';
import { indexedReads } from '../../subjects/sources.ts';
import { vehiclesShowing } from '../../subjects/vehicles.ts';
import { spanOf } from '../../subjects/written.ts';

export const pylonRange: Rule = {
  code: 'pylon-range',
  level: 'warning',
  summary: 'A display names a pylon that the vehicle does not have.',
  explanation:
    "Pylons count from 1, in the order of the classes in the vehicle's `TransportPylonsComponent`. A " +
    'number past the last is reported only if the config lists them.',
  example: `
  class Bones {};
  class Draw {
-   class Spent { condition = "pylonMagazineEmpty0"; };
+   class Spent { condition = "pylonMagazineEmpty1"; };
  };`,

  *checkDrawing(subject, unloaded) {
    const { display, project, elements } = subject;
    const icons = elements.flatMap(({ node, configClass }) =>
      node.type === 'pylonicon' ? { index: node.pylon, span: spanOf(configClass, 'pylon') } : [],
    );
    const reads = [...icons, ...indexedReads(subject, 'pylon', () => true)];
    if (reads.length === 0) return;
    const vehicles = display ? vehiclesShowing(display, project) : [];
    const count = Math.max(0, ...vehicles.map(({ pylons }) => pylons.length));
    const vehicleClass = display?.found.vehicleClass;
    const pylons = vehicleClass?.child('Components')?.child('TransportPylonsComponent')?.child('Pylons');
    for (const { index, span } of reads) {
      if (index < 1)
        yield {
          span,
          message: `There is no pylon ${index}.`,
          help: 'Pylons count from 1.',
          restsOn: undefined,
        };
      else if (count > 0 && index > count) {
        yield {
          span,
          message: `There is no pylon ${index}.`,
          help: `The vehicle's pylons go from 1 to ${count}.`,
          restsOn:
            vehicleClass && (unloaded.contentOf(pylons ?? vehicleClass) ?? unloaded.heirsOf(vehicleClass)),
        };
      }
    }
  },
};
