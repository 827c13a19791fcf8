import { screenCommands } from '@boresight/gui';
import { type CommandSet, LANGUAGE } from '@boresight/sqf';
import { regex } from '@boresight/sqf/regex';
import type { Game } from './game.ts';
import { configReading } from './runtime/config-reading.ts';
import { eventCommands } from './runtime/event-commands.ts';
import { fileCommands } from './runtime/file-commands.ts';
import { network } from './runtime/network.ts';
import { session } from './runtime/session.ts';
import { controlCommands } from './ui/control-commands.ts';
import { displayCommands } from './ui/display-commands.ts';
import { listCommands } from './ui/list-commands.ts';
import { userValues } from './ui/user-values.ts';
import { crew } from './world/commands/crew.ts';
import { inventory } from './world/commands/inventory.ts';
import { motion } from './world/commands/motion.ts';
import { navigation } from './world/commands/navigation.ts';
import { objects } from './world/commands/objects.ts';
import { parts } from './world/commands/parts.ts';
import { remembered } from './world/commands/remembered.ts';
import { surroundings } from './world/commands/surroundings.ts';
import { weapons } from './world/commands/weapons.ts';

const WORLD = [
  objects,
  crew,
  motion,
  parts,
  remembered,
  weapons,
  inventory,
  navigation,
  surroundings,
  session,
];
const RUNTIME = [fileCommands, eventCommands, network];
const UI = [displayCommands, controlCommands, listCommands, userValues];

/** Every command that the stand-in game has. The rest give a default, and are listed as guesses. */
export const commandsOf = (game: Game): CommandSet =>
  LANGUAGE.with(
    regex,
    screenCommands(game.ui.screen),
    ...configReading(game),
    ...[...RUNTIME, ...UI].map((table) => table(game)),
    ...WORLD.map((table) => game.overrides.suppliable(table(game))),
  );
