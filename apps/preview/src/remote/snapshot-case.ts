import type { ScriptChoice } from '@boresight/workspace';
import { childOf, readToml, tomlPair } from '@boresight/workspace/toml';
import { NEW_PROJECT_FILE, withTable } from './project-file-text.ts';

/** One `[[test.case]]` of `boresight.toml`. */
export interface SnapshotCase extends ScriptChoice {
  readonly name: string;
  readonly displays: readonly string[];
  readonly view?: string | undefined;
  readonly vehicle?: string | undefined;
  readonly seat?: string | undefined;
  readonly page?: string | undefined;
  readonly set: Readonly<Record<string, string | number | boolean>>;
  /** A built-in scenario's name, or a path from the project's folder. */
  readonly scenario?: string | undefined;
  readonly terrain?: string | undefined;
  readonly timeSeconds?: number | undefined;
  readonly size?: string | undefined;
  readonly background?: string | undefined;
}

/** The project file with the case at its end. What it holds already stays to the letter. */
export function withSnapshotCase(text: string | undefined, snapshotCase: SnapshotCase): string {
  const before = text ?? NEW_PROJECT_FILE;
  const name = snapshotCase.name.toLowerCase();
  if (caseNamesIn(before, 'boresight.toml has a fault. Mend that first.').includes(name)) {
    throw new Error(`boresight.toml already has a case named "${snapshotCase.name}".`);
  }
  const after = withTable(before, tableFor(snapshotCase));
  caseNamesIn(
    after,
    'boresight.toml writes its cases inline, so one cannot be added. Use [[test.case]] tables.',
  );
  return after;
}

function tableFor({
  name,
  displays,
  view,
  vehicle,
  seat,
  page,
  set,
  scenario,
  terrain,
  timeSeconds,
  size,
  background,
  scripts,
  setups = [],
  holds = {},
}: SnapshotCase): string {
  const display = displays.length === 1 ? displays[0] : displays;
  const fields = {
    name,
    display,
    view,
    vehicle,
    seat,
    page,
    scenario,
    terrain,
    time: timeSeconds,
    size,
    background,
    scripts,
    setup: setups.length > 0 ? setups : undefined,
  };
  const lines = Object.entries(fields).flatMap(([key, value]) =>
    value === undefined ? [] : tomlPair(key, value),
  );
  return `[[test.case]]\n${lines.join('\n')}\n${inlineTable('hold', holds)}${inlineTable('set', set)}`;
}

/** A line, or nothing for an empty table. */
function inlineTable(name: string, table: SnapshotCase['set']): string {
  const entries = Object.entries(table).map(([key, value]) => tomlPair(key, value));
  return entries.length > 0 ? `${name} = { ${entries.join(', ')} }\n` : '';
}

function caseNamesIn(text: string, faultMessage: string): string[] {
  const root = readToml(text.replace(/^\ufeff/, ''), () => {
    throw new Error(faultMessage);
  });
  const test = childOf(root, 'test');
  const cases = test && childOf(test, 'case')?.value;
  if (cases === undefined) return [];
  if (!Array.isArray(cases)) throw new Error(faultMessage);
  return cases.map((known) => String(childOf(known, 'name')?.value).toLowerCase());
}
