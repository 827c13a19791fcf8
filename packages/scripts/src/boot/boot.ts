import { DEFAULT_PROFILE } from '@boresight/gui';
import { textsIn } from '@boresight/parser';
import type { Game } from '../game.ts';
import { type ConfigFunction, defineConfigFunctions, type Phase } from './config-functions.ts';
import { extendedHandlers } from './extended-handlers.ts';

const MISSION_SCRIPTS = ['init.sqf', 'initServer.sqf', 'initPlayerLocal.sqf'];

/** What is there before any script runs: our functions, the player's profile, and the variables of the state. */
export function prepare(game: Game): void {
  game.library.install();
  for (const [key, value] of [...DEFAULT_PROFILE, ...game.ui.screenState.variables]) {
    const dot = key.indexOf('.');
    const [namespace, name] = [game.machine.namespace(key.slice(0, dot)), key.slice(dot + 1)];
    const given = typeof value === 'number' ? Math.fround(value) : value;
    if (game.ui.screenState.variables.has(key)) game.overrides.hold(namespace, name, given);
    else namespace.setVariable(name, given);
  }
}

/** From the game's start to the player in the seat. This order serves every mod tried; the game's was not measured. */
export function boot(game: Game): void {
  const { world, library, ui } = game;
  const functions = defineConfigFunctions(game);
  runPhase(game, functions, 'preStart');
  runPhase(game, functions, 'preInit');
  for (const entity of [...world.entities]) library.classEvents.initialise(entity);
  game.machine.namespace('uinamespace').setVariable('rscdisplaymission', ui.mission);
  library.classEvents.onDisplayLoad('RscDisplayMission', ui.mission);
  runPhase(game, functions, 'postInit');
  library.classEvents.afterPostInit();
  library.settings.start();
  startMission(game);
  seatPlayer(game);
}

function runPhase(game: Game, functions: readonly ConfigFunction[], phase: Phase): void {
  for (const { code } of functions.filter(({ runsAt }) => runsAt(phase))) {
    // The game lets a post-init function wait.
    if (phase === 'postInit') game.machine.scheduler.spawn(code, [phase, false]);
    else game.call(code, { _this: [phase] });
  }
  game.machine.budget.renew();
  if (phase === 'postInit') game.machine.scheduler.runDue();
  for (const { code } of extendedHandlers(game, game.config.child(`Extended_${phase}_EventHandlers`), 'init'))
    game.call(code, { _this: [] });
}

function startMission(game: Game): void {
  const { workspace } = game.options;
  if (!workspace.findAsset('description.ext')) return;
  for (const path of MISSION_SCRIPTS.filter((name) => workspace.findAsset(name)))
    game.machine.scheduler.spawn(game.files.compile(path), [game.world.player, false]);
}

function seatPlayer(game: Game): void {
  const { player } = game.world;
  if (!player.seat) return;
  const { vehicle, role, path } = player.seat;
  const [position, turret] = role === 'driver' ? [role, []] : ['gunner', [...path]];
  game.library.classEvents.raise(vehicle, 'GetIn', [vehicle, position, player, turret]);
  game.library.classEvents.raise(player, 'GetInMan', [player, position, vehicle, turret]);

  const { configClass } = vehicle;
  for (const name of [configClass?.text('unitInfoType') ?? '', ...textsIn(configClass, 'unitInfoType')]) {
    const panel = game.config.child('RscInGameUI')?.child(name);
    if (panel?.isDefined) game.ui.showTitle(panel.path, panel);
  }
}
