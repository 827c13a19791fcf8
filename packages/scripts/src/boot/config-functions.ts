import type { ConfigClass } from '@boresight/config';
import type { Code } from '@boresight/sqf';
import type { Game } from '../game.ts';
import { isGamePath } from '../runtime/files.ts';
import { isOfCba } from './extended-handlers.ts';

export type Phase = 'preStart' | 'preInit' | 'postInit';

export interface ConfigFunction {
  readonly code: Code;
  runsAt(phase: Phase): boolean;
}

/** A set-up's own version, given before the boot, stays. So do CBA's hooks, which are final. */
export function defineFunction(game: Game, name: string, code: Code): void {
  for (const namespace of ['missionnamespace', 'uinamespace'])
    game.machine.namespace(namespace).setVariable(name.toLowerCase(), code);
}

/** Defines what `CfgFunctions` names. A function's file is read when it is first called. */
export function defineConfigFunctions(game: Game): ConfigFunction[] {
  return (game.config.child('CfgFunctions')?.ownClasses() ?? []).flatMap((tagClass) => {
    const tag = tagClass.text('tag') || tagClass.name;
    return tagClass.ownClasses().flatMap((category) =>
      category.ownClasses().flatMap((entry): ConfigFunction[] => {
        const path = pathOf(entry, category, tagClass);
        if (isGamePath(path) || /\.fsm$/i.test(path)) return [];
        const code = game.files.compile(path, entry);
        defineFunction(game, `${tag}_fnc_${entry.name}`, code);
        return [{ code, runsAt: (phase) => !isOfCba(tag) && Boolean(entry.number(phase)) }];
      }),
    );
  });
}

function pathOf(entry: ConfigClass, category: ConfigClass, tagClass: ConfigClass): string {
  const folder = category.text('file') || `${tagClass.text('file') || 'functions'}\\${category.name}`;
  return entry.text('file') || `${folder}\\fn_${entry.name}${entry.text('ext') || '.sqf'}`;
}
