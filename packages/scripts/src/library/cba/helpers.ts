import { asBearing } from '@boresight/base';
import { asConfig, type ConfigClass, ConfigEntry } from '@boresight/config';
import { textsIn, turretsIn } from '@boresight/parser';
import { asArray, asNumber, asString, printSqf, type SqfValue } from '@boresight/sqf';
import type { Game } from '../../game.ts';
import { VIEW_TANGENT } from '../../world/commands/surroundings.ts';
import { asEntity } from '../../world/entity.ts';
import { asTurretPath } from '../../world/seats.ts';
import {
  asTriple,
  bearingOf,
  directionOf,
  directionToWorld,
  elevationOf,
  floats,
} from '../../world/space.ts';
import type { StandIns } from '../stand-in.ts';

const MOST_FIGURES = 100;

const figures = (value: SqfValue): number => Math.min(Math.max(Math.round(asNumber(value)), 0), MOST_FIGURES);
export const padded = (number: number, width = 2): string => String(Math.floor(number)).padStart(width, '0');

function formatNumber(number: number, width: number, decimals: number, separatesThousands: boolean): string {
  const [whole = '', fraction] = Math.abs(number).toFixed(decimals).split('.');
  const digits = whole === '0' && width === 0 && fraction ? '' : whole.padStart(width, '0');
  const grouped = separatesThousands ? digits.replace(/\B(?=(\d{3})+$)/g, ',') : digits;
  const sign = number < 0 && /[1-9]/.test(whole + (fraction ?? '')) ? '-' : '';
  return `${sign}${grouped}${fraction ? `.${fraction}` : ''}`;
}

function formatElapsedTime(seconds: number, format: string): string {
  const rest = format.endsWith('.mmm') ? formatNumber(seconds % 60, 2, 3, false) : padded(seconds % 60);
  const minutes = Math.floor(seconds / 60);
  return `${format.startsWith('H') ? `${Math.floor(minutes / 60)}:${padded(minutes % 60)}` : minutes}:${rest}`;
}

/** CBA's numbers, angles and texts. */
export const CBA_HELPERS: StandIns = {
  CBA_fnc_formatNumber: ([number, width = 1, decimals = 0, separates]) =>
    formatNumber(asNumber(number), figures(width), figures(decimals), separates === true),
  CBA_fnc_formatElapsedTime: ([seconds, format = 'H:MM:SS']) =>
    formatElapsedTime(asNumber(seconds), asString(format)),
  CBA_fnc_simplifyAngle: ([angle]) => asBearing(asNumber(angle)),
  CBA_fnc_simplifyAngle180: ([angle]) => {
    const bearing = asBearing(asNumber(angle));
    return bearing > 180 ? bearing - 360 : bearing;
  },
  CBA_fnc_vectDir: (_, __, vector) => bearingOf(asTriple(vector)),
  CBA_fnc_vectElev: (_, __, vector) => elevationOf(asTriple(vector)),
  CBA_fnc_vect2Polar: (_, __, given) => {
    const vector = asTriple(given);
    return floats([Math.hypot(...vector), bearingOf(vector), elevationOf(vector)]);
  },
  CBA_fnc_polar2vect: ([length, bearing, elevation]) =>
    floats(directionOf(asNumber(bearing), asNumber(elevation)).map((part) => part * asNumber(length))),
  // Scripts call it with no operand, so that it sees their own `_this`.
  CBA_fnc_getFov: ([base]) =>
    floats([2 * Math.atan(VIEW_TANGENT), typeof base === 'number' ? base / VIEW_TANGENT : 1]),
  CBA_fnc_split: ([text = '', separator = ''], { budget }) =>
    budget.made(text === '' ? [] : asString(text).split(asString(separator))),
  CBA_fnc_join: ([items = [], separator = ''], { budget }) => {
    const texts = asArray(items).map((item) => printSqf(item));
    budget.checkLength(texts.reduce((sum, text) => sum + text.length + asString(separator).length, 0));
    return budget.made(texts.join(asString(separator)));
  },
  CBA_fnc_replace: ([text, old, replacement], { budget }) => {
    const pieces = old === '' ? [asString(text)] : asString(text).split(asString(old));
    budget.checkLength(pieces.length * asString(replacement).length);
    return budget.made(pieces.join(asString(replacement)));
  },
  CBA_fnc_trim: ([text]) => asString(text).trim(),
  CBA_fnc_strLen: ([text]) => [...asString(text)].length,
  CBA_fnc_capitalize: ([text]) => asString(text).charAt(0).toUpperCase() + asString(text).slice(1),
  CBA_fnc_localizeKey: () => '',
};

/** The class of the turret at a path, of a vehicle that is given as an object, a class name or a config. */
export function turretClass(
  game: Game,
  vehicle: SqfValue | undefined,
  path: SqfValue | undefined,
): ConfigEntry {
  const byName = typeof vehicle === 'string' && game.config.child('CfgVehicles')?.child(vehicle);
  const start =
    byName === false
      ? (vehicle instanceof ConfigEntry ? vehicle : asEntity(game, vehicle)).configClass
      : byName;
  const indices = asTurretPath(path ?? []).filter((index) => index >= 0);
  return ConfigEntry.of(
    indices.reduce<ConfigClass | undefined>((seat, index) => turretsIn(seat?.child('Turrets'))[index], start),
  );
}

/** CBA's functions about vehicles and weapons. */
export const cbaWorld = (game: Game): StandIns => ({
  CBA_fnc_getTurret: ([vehicle, path]) => turretClass(game, vehicle, path),
  CBA_fnc_turretPath: ([unit]) => [...(asEntity(game, unit).seat?.path ?? [])].filter((index) => index >= 0),
  CBA_fnc_vehicleRole: ([unit]) => asEntity(game, unit).seat?.role ?? '',
  CBA_fnc_getFirer: ([given]) => {
    const [unit = null] = asEntity(game, given).crew;
    return [unit, [...(unit?.seat?.path ?? [])]];
  },
  CBA_fnc_turretDir: ([given, , isRelative]) => {
    const vehicle = asEntity(game, given);
    const local = game.world.turretDirection(vehicle);
    const direction = isRelative === true ? local : directionToWorld(vehicle.pose, local);
    return floats([bearingOf(direction), elevationOf(direction)]);
  },
  CBA_fnc_compatibleMagazines: ([weapon]) =>
    textsIn(
      typeof weapon === 'string'
        ? game.config.child('CfgWeapons')?.child(weapon)
        : asConfig(weapon).configClass,
      'magazines',
    ),
});
