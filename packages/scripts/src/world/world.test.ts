import { readTerrain } from '@boresight/formats';
import { expect, it } from 'vitest';
import { modOf, runIn } from '../../test/running.ts';

const mod = modOf({
  'config.cpp': `
    class CfgMagazines { class Belt { count = 300; }; class Pod { count = 7; pylonWeapon = "Launcher"; }; };
    class CfgWeapons { class Gun { magazines[] = {"Belt"}; }; };
    class CfgVehicles { class Heli_Attack_01_base_F; class Heli: Heli_Attack_01_base_F {
      hiddenSelections[] = {"body", "screen"}; hiddenSelectionsTextures[] = {"body.paa"};
      class AnimationSources { class Door { source = "user"; initPhase = 0.25; }; };
      class Turrets { class MainTurret { weapons[] = {"Gun"}; magazines[] = {"Belt", "Belt"}; }; };
      class Components { class TransportPylonsComponent { class Pylons {
        class Left { attachment = "Pod"; turret[] = {0}; }; class Right {}; }; }; }; }; };`,
  'stringtable.xml': '<Project><Package><Key ID="STR_Fuel"><English>Fuel</English></Key></Package></Project>',
});
const SET = {
  heading: 90,
  pitch: 10,
  roll: 20,
  speed: 50,
  altitudeAGL: 100,
  windSpeed: 0,
  clock: '06:30:00',
  pylon2: 'pod',
};
const gunnery = (set = SET) =>
  runIn(mod, { vehicle: 'Heli', turretPath: [0], set, setup: 'heli = _this select 0' });

it.each([
  [
    '[getPosASL heli, getPos heli select 2, getDir heli, heli call BIS_fnc_getPitchBank]',
    '[[14200,16300,220],100,90,[10,20]]',
  ],
  [
    '[velocity heli apply { round _x }, round speed heli, isTouchingGround heli, getTerrainHeightASL [0, 0]]',
    '[[50,0,0],177,false,120]',
  ],
  ['heli worldToModel (heli modelToWorld [1, 20, 3]) apply { round _x }', '[1,20,3]'],
  ['[heli getRelDir (heli getPos [500, 180]), heli distance2D (heli getPos [500, 180])]', '[90,500]'],
  ['round (heli distance2D waypointPosition [group player, currentWaypoint group player])', '8000'],
  [
    '[round (heli getDir cursorTarget), cursorTarget isKindOf "LandVehicle", side cursorTarget]',
    '[4,true,EAST]',
  ],
  ['[floor dayTime, date, mapGridPosition heli]', '[6,[2035,6,24,6,30],"142163"]'],
  [
    '[gunner heli == player, driver heli, player in heli, heli unitTurret player, vehicle player]',
    '[true,<NULL-object>,true,[0],Heli]',
  ],
  [
    '[heli isKindOf "Air", "Heli" isKindOf "Helicopter", heli isKindOf "Plane", player isKindOf "Man"]',
    '[true,true,false,true]',
  ],
  [
    '[getPylonMagazines heli, heli ammoOnPylon "left", heli weaponsTurret [0], heli ammo "Gun"]',
    '[["Pod","Pod"],7,["Gun","Launcher"],300]',
  ],
  ['heli setAmmoOnPylon [1, 2]; [heli ammo "Launcher", count magazinesAllTurrets heli]', '[9,4]'],
  [
    'private _was = heli animationSourcePhase "door"; heli animateSource ["Door", 1]; [_was, heli animationPhase "DOOR"]',
    '[0.25,1]',
  ],
  [
    'heli setHitPointDamage ["HitFuel", 2]; [heli getHitPointDamage "hitfuel", heli getHitPointDamage "HitHull"]',
    '[1,0]',
  ],
  ['player addItem "A"; player addItem "A"; player removeItem "a"; items player', '["A"]'],
  [
    'private _unit = ["Two", 100, [["hr", 60]]] call boresight_fnc_addSquadMember; [units player apply { name _x }, _unit distance player, _unit getVariable "hr"]',
    '[["Player","Two"],100,60]',
  ],
  [
    'objNull setFuel 0; objNull setVariable ["a", 1]; [typeOf objNull, alive objNull, getPos objNull, crew objNull, objNull getVariable ["a", 2]]',
    '["",false,[0,0,0],[],2]',
  ],
  [
    'private _box = "Thing" createVehicle [0, 0]; _box attachTo [heli, [0, 2, 0]]; private _far = round (_box distance heli); deleteVehicle _box; [_far, isNull _box]',
    '[2,true]',
  ],
  ['[heli, 0.5] remoteExecCall ["setFuel", 0]; [heli, 0] remoteExecCall ["setFuel", -2]; fuel heli', '0.5'],
  ['[localize "str_fuel", localize "$STR_Fuel", isLocalized "STR_none"]', '["Fuel","Fuel",false]'],
])('%s', (code, expected) => {
  const run = gunnery();
  expect([run.evaluate(code), ...run.faults, ...run.guesses]).toEqual([expected]);
});

it('reads the terrain that the aircraft flies over', () => {
  const terrain = readTerrain(new TextEncoder().encode('0 0 0\n1000 0 200\n0 1000 0\n1000 1000 200\n'));
  const run = runIn(mod, { vehicle: 'Heli', situation: { set: { altitudeAGL: 30 }, terrain } });
  const code = `[getPosASL vehicle player, getPosATL vehicle player select 2, getTerrainHeightASL [250, 0], worldSize,
    terrainIntersectAtASL [[0, 500, 150], [1000, 500, 150]] apply { round _x }, terrainIntersectASL [[0, 0, 300], [900, 0, 300]]]`;
  expect(run.evaluate(code)).toBe('[[500,500,130],30,50,1000,[750,500,150],false]');
});

it('passes on to the displays what scripts change, and lets the state win', () => {
  const run = gunnery({ ...SET, fuel: 0.25, user3: 8 });
  run.evaluate(`heli setFuel 0.1; heli setPylonLoadout ["Left", ""]; heli setPylonLoadout [2, ""]; heli setPilotLight true;
    heli setObjectTexture ["screen", "on.paa"]; heli setUserMFDValue [3, 0.1]`);
  expect(run.stateAt(0)).toEqual({
    fuel: 0.1,
    pylon1: 'none',
    pylon2: 'none',
    lights: 1,
    hiddenSelection1: 'on.paa',
    user3: 0.1,
  });
  expect(
    run.evaluate(
      '[fuel heli, getPylonMagazines heli, getUserMFDValue heli select 3, getObjectTextures heli]',
    ),
  ).toBe('[0.25,["","Pod"],8,["body.paa","on.paa"]]');
});

it('says when a config value may lie in a class that is not loaded', () => {
  const run = gunnery();
  run.evaluate(
    '[getNumber (configFile >> "CfgMagazines" >> "Pod" >> "mass"), getNumber (configOf heli >> "fuelCapacity")]',
  );
  expect(run.guesses.map(({ message }) => message)).toEqual([
    expect.stringMatching(/^CfgVehicles >> Heli >> fuelCapacity reads as empty/),
  ]);
});

it('puts an empty position nowhere on the screen', () => {
  expect(gunnery().evaluate('worldToScreen []')).toBe('[]');
});
