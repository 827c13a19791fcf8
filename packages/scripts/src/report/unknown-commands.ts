import { ConfigEntry } from '@boresight/config';
import {
  Code,
  HashMap,
  NULLS,
  quoteSqf,
  type SqfValue,
  StructuredText,
  type UnknownCommand,
} from '@boresight/sqf';
import { SIDES } from '../world/side.ts';
import type { Journal } from './journal.ts';

type Fallback = () => SqfValue;

const origin: Fallback = () => [0, 0, 0];

/** By the type that a command gives. */
const BY_TYPE: Readonly<Record<string, Fallback>> = {
  Number: () => 0,
  Boolean: () => false,
  String: () => '',
  StructuredText: () => StructuredText.plain(''),
  ArrayUnknown: () => [],
  ArrayColor: () => [1, 1, 1, 1],
  // Nearly every type that the wiki's data cannot name is an array of some shape.
  Unknown: () => [],
  HashMapUnknown: () => new HashMap(),
  Code: () =>
    new Code(
      () => '',
      () => () => null,
    ),
  Config: () => ConfigEntry.of(undefined),
  Side: () => SIDES.sideUnknown,
  Object: () => NULLS.objNull,
  Group: () => NULLS.grpNull,
  Control: () => NULLS.controlNull,
  Display: () => NULLS.displayNull,
  Location: () => NULLS.locationNull,
  ScriptHandle: () => NULLS.scriptNull,
  Task: () => NULLS.taskNull,
  TeamMember: () => NULLS.teamMemberNull,
  DiaryRecord: () => NULLS.diaryRecordNull,
};

/** For commands whose type does not tell the shape of what they give. An empty array would fault where a vector is due. */
const BY_NAME = new Map(
  (
    [
      [
        'angularVelocity angularVelocityModelSpace rotorsForcesRTD windRTD getCenterOfMass ropeEndPosition',
        origin,
      ],
      ['locationPosition getMarkerPos markerPos getPilotCameraPosition boundingCenter', origin],
      ['screenToWorld customWaypointPosition', origin],
      ['getPilotCameraDirection', () => [0, 1, 0]],
      ['surfaceNormal', () => [0, 0, 1]],
      [
        'getPilotCameraRotation ctrlMapScreenToWorld ctrlMapWorldToScreen getMarkerSize markerSize',
        () => [0, 0],
      ],
      ['enginesRpmRTD enginesTorqueRTD enginesPowerRTD rotorsRpmRTD', () => [0, 0]],
      ['getMousePosition', () => [0.5, 0.5]],
      ['weightRTD', () => [0, 0, 0, 0, 0]],
      ['ambientTemperature', () => [15, 15]],
      [
        'selectionVectorDirAndUp',
        () => [
          [0, 1, 0],
          [0, 0, 1],
        ],
      ],
      ['boundingBox boundingBoxReal', () => [[-1, -1, -1], [1, 1, 1], 2]],
      ['getShotParents', () => [NULLS.objNull, NULLS.objNull]],
      ['UAVControl', () => [NULLS.objNull, '']],
      ['canVehicleCargo', () => [false, false]],
      ['systemTime systemTimeUTC', () => [2035, 6, 24, 10, 8, 36, 0]],
      ['sunOrMoon checkVisibility', () => 1],
      ['getTurretOpticsMode inputMouse', () => 0],
      ['actionKeysNames', () => ''],
      ['getUnitTrait', () => false],
    ] as const satisfies readonly [names: string, fallback: Fallback][]
  ).flatMap(([names, fallback]) =>
    names.split(' ').map((name): [string, Fallback] => [name.toLowerCase(), fallback]),
  ),
);

/** They act on the world and give a handle or a receipt, on which no picture rests. */
const ACTS =
  /^(?:add|create|delete|remove|set|enable|disable|force|move|ppeffect|play(?:sound|music)|say|camc|rope(?:create|unwind|attachto))/;
const DRAWS = /^(?:draw|ctrl(?:set|map)|(?:lb|lnb|tv|ct|slider|progress)(?:set|add))/;

export const supplyHelp = (command: string): string =>
  `A set-up can give it: ["${command}", value] call boresight_fnc_supply.`;

/** What a command gives that the stand-in game lacks. Unless it only acts, that is listed as a guess. */
export function runUnknown({ name, spelling, returns }: UnknownCommand, journal: Journal): SqfValue {
  const value =
    (
      BY_NAME.get(name) ??
      BY_TYPE[returns] ??
      (/^(?:Position|Vector)/.test(returns) ? origin : undefined)
    )?.() ?? null;
  if (DRAWS.test(name)) {
    journal.guess(name, () => ({ code: 'not-drawn', message: `What ${spelling} shows is not drawn.` }));
  } else if (returns !== 'Nothing' && !ACTS.test(name)) {
    journal.guess(name, () => ({
      message: `${spelling} gives ${value === null ? 'nil' : quoteSqf(value)}, since only the game knows better.`,
      help: supplyHelp(spelling),
    }));
  }
  return value;
}
