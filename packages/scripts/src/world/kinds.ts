import { type ConfigClass, lineageOf } from '@boresight/config';

/** The game's base classes, each line from an heir up to a class that an earlier line has. */
const LINES = [
  'CAManBase Man Land AllVehicles All',
  'Helicopter_Base_H Helicopter_Base_F Helicopter Air AllVehicles',
  'Plane_Base_F Plane Air',
  'UAV Plane',
  'VTOL_Base_F Plane_Base_F',
  'ParachuteBase Helicopter',
  'Wheeled_APC_F Car_F Car LandVehicle Land',
  'Truck_F Car_F',
  'Tank_F Tank LandVehicle',
  'StaticWeapon LandVehicle',
  'Boat_F Ship_F Ship AllVehicles',
  'B_Soldier_F B_Soldier_base_F SoldierWB CAManBase',
  'ThingX Thing All',
  'Logic All',
  'MissileBase MissileCore Default',
  'RocketBase RocketCore Default',
  'BulletBase BulletCore Default',
  'ShellBase ShellCore Default',
  'LaserBombCore BombCore Default',
];

const PARENTS = new Map(
  LINES.flatMap((line) => {
    const names = line.toLowerCase().split(' ');
    return names.slice(1).map((parent, at): [string, string] => [names[at]!, parent]);
  }),
);

/** What the game's many other vehicles are, by their names. */
const BY_NAME = [
  [/heli/, 'helicopter_base_f'],
  [/vtol/, 'vtol_base_f'],
  [/plane|uav/, 'plane_base_f'],
  [/mbt|tracked/, 'tank_f'],
  [/mrap|truck|offroad|lsv|wheeled/, 'car_f'],
  [/soldier|pilot|crew/, 'camanbase'],
] as const;

/** A class's name and its ancestors', in lower case. Where the loaded config ends, the game's base classes go on. */
export function kindsOf(className: string, configClass: ConfigClass | undefined): string[] {
  const lineage = configClass ? lineageOf(configClass) : [];
  const known = [className, ...lineage.map(({ name }) => name), lineage.at(-1)?.parentName ?? ''];
  const kinds = [...new Set(known.filter(Boolean).map((name) => name.toLowerCase()))];
  const eldest = kinds.at(-1) ?? '';
  const isWhole = lineage.at(-1)?.isDefined && lineage.at(-1)?.parentName === undefined;
  let next = PARENTS.get(eldest) ?? (isWhole ? undefined : BY_NAME.find(([sign]) => sign.test(eldest))?.[1]);
  for (; next; next = PARENTS.get(next)) kinds.push(next);
  return kinds;
}
