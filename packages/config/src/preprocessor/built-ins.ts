import { placeIn } from '@boresight/base';
import { type Macro, type MacroContext, predefinedMacro } from './macro.ts';

// The count lives in a macro that no config can name, so that the cache follows it like any other.
const COUNT = '#count';

function nextCount(context: MacroContext): string {
  const slot = context.slots.named(COUNT);
  const count = context.read(slot)?.source.text ?? '0';
  context.write(slot, predefinedMacro(COUNT, String(Number(count) + 1)));
  return count;
}

function resetCount(context: MacroContext): string {
  context.write(context.slots.named(COUNT), undefined);
  return '';
}

const pathOf = ({ source }: MacroContext): string => source.gamePath.replace(/^\\/, '');
const fileNameOf = (context: MacroContext): string => pathOf(context).split(/[\\/]/).at(-1)!;

const COMPUTED: Record<string, (context: MacroContext) => string> = {
  __LINE__: ({ source, callStart }) => String(placeIn(source, callStart, callStart).line),
  __FILE__: (context) => `"${context.dialect === 'game' ? '' : '\\'}${pathOf(context)}"`,
  __FILE_NAME__: (context) => `"${fileNameOf(context)}"`,
  __FILE_SHORT__: (context) => `"${fileNameOf(context).replace(/\.[^.]*$/, '')}"`,
  __COUNTER__: nextCount,
  __COUNTER_RESET__: resetCount,
};

// The clock stands still and the dice are loaded: the same files must always give the same picture.
const FIXED: Record<string, string> = {
  __ARMA__: '1',
  __ARMA3__: '1',
  __GAME_VER__: '02.22.154103',
  __GAME_VER_MAJ__: '02',
  __GAME_VER_MIN__: '22',
  __GAME_BUILD__: '154103',
  __DATE_ARR__: '2035,7,6,12,0,0',
  __DATE_STR__: '"2035/07/06, 12:00:00"',
  __DATE_STR_ISO8601__: '"2035-07-06T12:00:00Z"',
  __TIME__: '12:00:00',
  __TIME_UTC__: '12:00:00',
  __DAY__: '6',
  __MONTH__: '7',
  __YEAR__: '2035',
  __TIMESTAMP_UTC__: String(Date.UTC(2035, 6, 6, 12) / 1000),
  ...Object.fromEntries(
    [8, 16, 32, 64]
      .flatMap((bits) => [`__RAND_INT${bits}__`, `__RAND_UINT${bits}__`])
      .map((name) => [name, '4']),
  ),
};

/** The macros in force before a config's first line. */
export const initialMacros = (defines: Readonly<Record<string, string>> = {}): Macro[] => [
  ...Object.entries(COMPUTED).map(([name, compute]) => predefinedMacro(name, '', compute)),
  ...Object.entries({ ...FIXED, ...defines }).map(([name, body]) => predefinedMacro(name, body)),
];
