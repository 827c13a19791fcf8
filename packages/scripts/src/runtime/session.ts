import { asString, type Commands, type NullaryCommand, printSqf, type SqfValue } from '@boresight/sqf';
import type { Game } from '../game.ts';
import { supplyHelp } from '../report/unknown-commands.ts';

const constants = (values: Readonly<Record<string, SqfValue>>): Record<string, NullaryCommand> =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [name, () => structuredClone(value)]));

/** One player, in a mission that runs, with the map closed and no menu open. */
const SINGLE_PLAYER = constants({
  hasInterface: true,
  isServer: true,
  isDedicated: false,
  isMultiplayer: false,
  didJIP: false,
  clientOwner: 0,
  is3DEN: false,
  is3DENPreview: false,
  is3DENMultiplayer: false,
  isFilePatchingEnabled: false,
  isGamePaused: false,
  isGameFocused: true,
  accTime: 1,
  timeMultiplier: 1,
  visibleMap: false,
  commandingMenu: '',
  serverName: '',
  missionName: 'boresight',
  profileName: 'Player',
  language: 'English',
  difficultyEnabledRTD: false,
  shownHUD: Array.from({ length: 11 }, () => true),
  productVersion: ['Arma 3', 'Arma3', 220, 0, 'Stable', false, 'Windows', 'x64'],
});

/** The clock, the log, and the kind of game that is running. */
export function session(game: Game): Commands {
  const { journal, tickSeconds } = game;
  const time = (): number => game.gameSeconds;
  const logAs = (label: string) => (value: SqfValue) => {
    const text = printSqf(value);
    if (text !== '') journal.write(label + text);
    return null;
  };
  const logRight = (label: string) => (_speaker: SqfValue, value: SqfValue) => logAs(label)(value);
  return {
    nullary: {
      ...SINGLE_PLAYER,
      time,
      serverTime: time,
      diag_tickTime: time,
      diag_frameNo: () => game.tick,
      diag_deltaTime: () => tickSeconds,
      diag_fps: () => 1 / tickSeconds,
      diag_fpsMin: () => 1 / tickSeconds,
    },
    unary: {
      diag_log: logAs(''),
      systemChat: logAs('systemChat: '),
      hint: logAs('hint: '),
      hintSilent: logAs('hint: '),
      inputAction: (action) => {
        if (game.library.keys.isDown(asString(action))) return 1;
        journal.guess('inputaction', () => ({
          message: 'inputAction gives 0: no key, stick or pedal is moved.',
          help: supplyHelp('inputAction'),
        }));
        return 0;
      },
    },
    binary: {
      vehicleChat: logRight('chat: '),
      sideChat: logRight('chat: '),
      groupChat: logRight('chat: '),
      globalChat: logRight('chat: '),
      callExtension: (name, request) => {
        journal.guess('callextension', () => ({
          message: `The extension ${printSqf(name)} is never called, and gives an empty text.`,
          help: supplyHelp('callExtension'),
        }));
        return Array.isArray(request) ? ['', 0, 0] : '';
      },
    },
  };
}
