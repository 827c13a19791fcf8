import type { StateValue } from '@boresight/display';
import { formatDirection, type KeyInfo, keyInfo, rounded } from '@boresight/display';
import { azimuthOf, elevationOf, FORWARD, GRAVITY, UP } from '@boresight/flight';
import type { SourceRef } from '@boresight/parser';
import { floatReader } from './float-reader.ts';
import type { Simulation } from './simulation.ts';
import { textReader } from './texts.ts';
import { vectorReader } from './vectors.ts';

/** The steering keys whose value in the model can differ from the one given. */
const WORKED_OUT: Readonly<Record<string, (simulation: Simulation) => StateValue>> = {
  pitch: ({ flight }) => flight.frame.pitch,
  roll: ({ flight }) => flight.frame.roll,
  drift: ({ flight }) => flight.drift,
  loadfactor: ({ flight }) => flight.load[UP]! / GRAVITY,
  loadforward: ({ flight }) => flight.load[FORWARD]! / GRAVITY,
  groundelevation: ({ flight }) => flight.groundElevation,
  mapx: ({ ground }) => ground.mapX,
  mapy: ({ ground }) => ground.mapY,
  headyaw: ({ head }) => head.yaw,
  headpitch: ({ head }) => head.pitch,
  weaponkind: ({ weapons }) => weapons.kind ?? 'none',
  targetaltitude: ({ settings, target }) => settings.get('targetAltitude').or(target.height),
};

/** What a key reads now, in the form that a state gives it in. `asText` picks the name of `weapon`. */
export function readBack(simulation: Simulation, key: string, asText: boolean): StateValue | undefined {
  const info = keyInfo(key);
  const value = info.source ? readSource(simulation, info.source, asText) : readSteering(simulation, info);
  if (typeof value !== 'number') return value;
  if (!Number.isFinite(value)) return undefined;
  return value === simulation.settings.get(key).number ? value : rounded(value);
}

function readSource(simulation: Simulation, source: SourceRef, asText: boolean): StateValue | undefined {
  const { name, index, component } = source;
  if (name === 'static') return undefined;
  const readVector = asText || component || index !== undefined ? undefined : vectorReader(simulation, name);
  if (readVector) {
    const direction = readVector();
    return direction ? formatDirection(azimuthOf(direction), elevationOf(direction)) : 'none';
  }
  const readFloat = floatReader(simulation, source);
  const readText = textReader(simulation, source, '%X');
  return (asText ? (readText ?? readFloat) : (readFloat ?? readText))?.();
}

function readSteering(simulation: Simulation, { id, form, steering }: KeyInfo): StateValue | undefined {
  if (!form) return undefined;
  if (Object.hasOwn(WORKED_OUT, id)) return WORKED_OUT[id]!(simulation);
  const setting = simulation.settings.get(id);
  if (steering) return form === 'text' ? setting.choice : setting.value;

  const pylon = simulation.weapons.pylon(Number(id.slice('pylon'.length)));
  return pylon.isEmpty ? 'none' : (pylon.magazine?.className ?? setting.text ?? '');
}
