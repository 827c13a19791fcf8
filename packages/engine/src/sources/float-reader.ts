import { asBearing, tidy } from '@boresight/base';
import { isNumber } from '@boresight/display';
import { azimuthOf, elevationOf, type Pylon, PylonPin } from '@boresight/flight';
import type { SourceRef } from '@boresight/parser';
import { FORMULAS } from './floats.ts';
import type { Simulation } from './simulation.ts';
import { vectorReader } from './vectors.ts';

type Reader = () => number;

const PYLON_FORMULAS: Readonly<Record<string, (pylon: Pylon, simulation: Simulation) => number | boolean>> = {
  pylonammo: (pylon) => pylon.rounds,
  pylonammorelative: (pylon) => pylon.share,
  pylonempty: (pylon) => pylon.isEmpty,
  pylonmagazineempty: (pylon) => pylon.rounds <= 0,
  pylonselected: (pylon, { weapons }) => weapons.firesFrom(pylon),
};

/** Nothing unless the source is a number or a condition. */
export function floatReader(simulation: Simulation, source: SourceRef): Reader | undefined {
  if (Object.hasOwn(PYLON_FORMULAS, source.name)) return pylonReader(simulation, source);
  const derive = derivation(simulation, source);
  // The state's heading is that of the model, which turns it round over the top of a loop.
  if (!derive || source.name === 'heading') return derive;
  const pin = simulation.settings.pinOf(source);
  return () => (isNumber(pin) ? pin.number : derive());
}

function derivation(simulation: Simulation, source: SourceRef): Reader | undefined {
  const { name, index, component } = source;
  const { weapons, vehicle } = simulation;
  if (component) return componentReader(simulation, source);
  if (name === 'user') return () => vehicle.defaultUserValues[index ?? 0] ?? 0;
  if (name === 'weapon')
    return () => Number(index === undefined ? weapons.isAnySelected : weapons.index === index);
  if (name === 'ammo') return ammoReader(simulation, index);
  if (!Object.hasOwn(FORMULAS, name)) return undefined;
  const formula = FORMULAS[name]!;
  return () => tidy(Number(formula(simulation)));
}

/** `[x]` is a direction's azimuth and `[y]` its elevation. */
function componentReader(simulation: Simulation, { name, component }: SourceRef): Reader | undefined {
  const read = vectorReader(simulation, name);
  if (!read) return undefined;
  return () => {
    const direction = read();
    if (!direction) return Number.NaN;
    if (component === 'y') return tidy(elevationOf(direction));
    return name === 'turretworld' ? asBearing(azimuthOf(direction)) : tidy(azimuthOf(direction));
  };
}

/** `ammo` and the `ammoN` of the selected weapon are one number, so each follows the other's pin. */
function ammoReader({ weapons, settings }: Simulation, index: number | undefined): Reader {
  const selectedPin = settings.get('ammo');
  if (index !== undefined) {
    return () =>
      weapons.index === index ? selectedPin.or(weapons.roundsOf(index)) : weapons.roundsOf(index);
  }
  return () => {
    for (const setting of settings.inUse) {
      const { source } = setting.info;
      if (source?.name === 'ammo' && source.index === weapons.index && isNumber(setting))
        return setting.number;
    }
    return weapons.roundsOf(undefined);
  };
}

function pylonReader(simulation: Simulation, { name, index = 1 }: SourceRef): Reader {
  const formula = PYLON_FORMULAS[name]!;
  const pylon = simulation.weapons.pylon(index);
  const pin = new PylonPin(simulation.settings, name, index);
  return () => pin.setting.or(Number(formula(pylon, simulation)));
}
