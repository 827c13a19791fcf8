import { type ConfigClass, lineageOf } from '@boresight/config';
import type { WeaponKind } from '../vehicle.ts';

type Family = 'mgun' | 'rocket' | 'bomb' | 'missile';

/** Classes of the base game, whose names tell what a weapon or its ammunition is even when they are not loaded. */
const BASE_CLASSES: ReadonlyMap<string, Family> = new Map([
  ['bombcore', 'bomb'],
  ['laserbombcore', 'bomb'],
  ['ammo_bomb_laserguidedbase', 'bomb'],
  ['weapon_lgblauncherbase', 'bomb'],
  ['bulletbase', 'mgun'],
  ['bulletcore', 'mgun'],
  ['cannoncore', 'mgun'],
  ['mgun', 'mgun'],
  ['mguncore', 'mgun'],
  ['missilebase', 'missile'],
  ['missilecore', 'missile'],
  ['missilelauncher', 'missile'],
  ['rocketbase', 'rocket'],
  ['rocketcore', 'rocket'],
  ['rocketpods', 'rocket'],
]);

const SIMULATIONS: ReadonlyMap<string, Family> = new Map([
  ['shotbullet', 'mgun'],
  ['shotshell', 'mgun'],
  ['shotrocket', 'rocket'],
  ['shotmissile', 'missile'],
]);

/** The `airLock` of ammunition that locks on aircraft only. */
const AIR_ONLY = 2;

/**
 * The ammunition decides before the weapon, since bomb racks descend from `RocketPods`. Its ancestors decide
 * before its `simulation`, since bombs are simulated as missiles.
 */
export function weaponKindOf(
  weapon: ConfigClass | undefined,
  ammo: ConfigClass | undefined,
): WeaponKind | undefined {
  const simulation = ammo?.text('simulation')?.toLowerCase() ?? '';
  // Flares and laser designators are launched like anything else, but are none of the kinds.
  if (simulation === 'shotcm' || simulation === 'laserdesignate') return undefined;
  const family = familyOf(ammo) ?? SIMULATIONS.get(simulation) ?? familyOf(weapon);
  if (family !== 'missile') return family;
  const airLock = ammo?.number('airLock');
  // A launcher alone does not tell what its missile locks on.
  if (airLock === undefined && !familyOf(ammo)) return undefined;
  return airLock === AIR_ONLY ? 'aamissile' : 'atmissile';
}

function familyOf(configClass: ConfigClass | undefined): Family | undefined {
  const lineage = configClass ? lineageOf(configClass) : [];
  return lineage
    .map(({ name }) => BASE_CLASSES.get(name.toLowerCase()))
    .find((family) => family !== undefined);
}
