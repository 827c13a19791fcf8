import type { MfdDisplay } from '@boresight/engine';
import { readVehicle, type Vehicle } from '@boresight/parser';
import type { Project } from '@boresight/project';

/** The vehicle that it is written in, and those that inherit it, which may have more slots or pylons. */
export function vehiclesShowing({ found, vehicle }: MfdDisplay, { workspace }: Project): Vehicle[] {
  const heirs = found.inheritedBy().map((name) => found.vehicleClass?.outer?.child(name));
  return [vehicle, ...heirs.map((heir) => readVehicle(workspace.config, heir))];
}
