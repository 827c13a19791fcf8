import { ConfigEntry, configCommands } from '@boresight/config';
import { hasUnknownBase } from '@boresight/parser';
import { asString, type Commands, type SqfValue } from '@boresight/sqf';
import type { Game } from '../game.ts';
import { asEntity } from '../world/entity.ts';

/** The config and the stringtables. */
export function configReading(game: Game): Commands[] {
  const { config, journal } = game;
  const { workspace } = game.options;

  /** With the game loaded, or in a class that is wholly known, what is absent is truly absent. */
  function onAbsent({ names, nearestClass }: ConfigEntry): void {
    if (workspace.game || !nearestClass || names.includes('')) return;
    const depth = nearestClass.outer ? nearestClass.path.split('/').length : 0;
    const lacksClass = depth <= 1 && names.length > depth + 1;
    if (!lacksClass && nearestClass.isDefined && !hasUnknownBase(nearestClass)) return;
    journal.guess(`config ${names[0]} ${names.at(-1)}`.toLowerCase(), () => ({
      message: `${names.join(' >> ')} reads as empty, but may be in a class that is not loaded.`,
      help: 'Load the game with --game, or the mod that has it with --mod.',
    }));
  }

  const translate = (key: SqfValue): string | undefined =>
    workspace.translate(asString(key).replace(/^\$/, ''));
  const isMission = workspace.findAsset('description.ext') !== undefined;
  const own: Commands = {
    nullary: {
      missionConfigFile: () => ConfigEntry.of(isMission ? config : undefined),
      campaignConfigFile: () => ConfigEntry.of(undefined),
    },
    unary: {
      configOf: (object) => ConfigEntry.of(asEntity(game, object).configClass),
      isLocalized: (key) => translate(key) !== undefined,
      localize(key) {
        const text = translate(key);
        if (text === undefined && key !== '') {
          journal.guess(`string ${key}`.toLowerCase(), () => ({
            message: `No stringtable that is loaded has ${key}, so it reads as empty.`,
          }));
        }
        return text ?? '';
      },
    },
  };
  return [configCommands(config, onAbsent), own];
}
