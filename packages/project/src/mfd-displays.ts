import type { ConfigClass } from '@boresight/config';
import { MfdDisplay } from '@boresight/engine';
import { findDisplays, readVehicle, type Vehicle } from '@boresight/parser';
import type { Workspace } from '@boresight/workspace';
import { aspectOf } from './aspect/aspect.ts';
import type { Models } from './aspect/models.ts';

export function mfdDisplays(workspace: Workspace, models: Models): MfdDisplay[] {
  const vehicles = new Map<ConfigClass | undefined, Vehicle>();
  const vehicleOf = (vehicleClass: ConfigClass | undefined): Vehicle => {
    if (!vehicles.has(vehicleClass)) vehicles.set(vehicleClass, readVehicle(workspace.config, vehicleClass));
    return vehicles.get(vehicleClass)!;
  };

  const displays: MfdDisplay[] = findDisplays(workspace.config, (found) => workspace.owns(found)).map(
    (found, at) =>
      new MfdDisplay(found, vehicleOf(found.vehicleClass), () =>
        aspectOf({
          display: displays[at]!,
          neighbours: displays.filter((other) => other.surface === displays[at]!.surface),
          model: () => models.of(found.vehicleClass),
          settings: workspace.settings.aspects,
        }),
      ),
  );
  return displays;
}
