import { InputError, type Location, placeAt, type Report } from '@boresight/base';
import { parentPath } from '../paths.ts';
import { Field } from './field.ts';
import { BACKSLASH_HELP, type FieldTypes, fieldTypes } from './field-types.ts';
import { readScriptChoice, readScripts } from './read-scripts.ts';
import type { Budget, EyeSettings, Settings, TestCaseSettings, TestSettings } from './settings.ts';
import { childOf, readToml, type TomlNode } from './toml.ts';

const VERSION = 1;

/**
 * A faulty field is reported and left out. A file of a newer version throws an `InputError`.
 * `spell` gives a path as the disk has it.
 */
export function readSettings(
  file: string,
  text: string,
  report: Report,
  spell = (path: string): string => path,
): Settings {
  const fault = (location: Location, message: string, help?: string): void =>
    report({ code: 'invalid-setting', severity: 'error', message, help, location });
  const placeOf = ({ range: [start, end] }: TomlNode): Location => placeAt(file, text, start, end - start);
  const tree = readToml(text, (message, offset) => {
    const help = /escape|code point/.test(message)
      ? BACKSLASH_HELP
      : 'Write name = value, with text in quotes.';
    fault(
      placeAt(file, text, offset),
      `This is not valid TOML. ${message}${oddCharacterAt(text, offset)}.`,
      help,
    );
  });
  const locate: Settings['locate'] = (...keyPath) => placeOf(nearestNode(tree, keyPath));
  const root = new Field(tree, '', (node, faultOfField) =>
    report({ ...faultOfField, location: placeOf(node) }),
  );
  const types = fieldTypes(parentPath(file), spell);

  const version = root.at('version').as(types.version) ?? VERSION;
  if (version > VERSION) {
    throw new InputError(`This project file is of version ${version}, and this Boresight reads ${VERSION}.`, {
      help: 'Update Boresight.',
      location: locate('version'),
    });
  }
  return { file, locate, ...readFields(root, types) };
}

/** A pasted no-break space or curly quote looks like the right character. */
function oddCharacterAt(text: string, offset: number): string {
  const code = text.codePointAt(offset) ?? 0;
  return code < 0x80 ? '' : `: U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
}

function nearestNode(node: TomlNode, [key, ...rest]: readonly (string | number)[]): TomlNode {
  const child = key === undefined ? undefined : childOf(node, key);
  return child ? nearestNode(child, rest) : node;
}

function readFields(root: Field, types: FieldTypes): Omit<Settings, 'file' | 'locate'> {
  const loading = ['include', 'mods', 'game', 'preset', 'language', 'fonts', 'define'] as const;
  const terrain = ['terrain', 'terrain-cell-size', 'terrain-height-unit'] as const;
  const fields = root.table(
    'version',
    ...loading,
    ...terrain,
    'aspect',
    'eye',
    'lint',
    'budget',
    'scripts',
    'test',
  );
  return {
    includes: fields.include.listOf(types.path),
    mods: fields.mods.listOf(types.path),
    game: fields.game.as(types.game),
    preset: fields.preset.as(types.path),
    language: fields.language.as(types.text),
    fonts: fields.fonts.listOf(types.font),
    terrain: {
      name: fields.terrain.as(types.terrain),
      cellSize: fields['terrain-cell-size'].as(types.metres),
      heightUnit: fields['terrain-height-unit'].as(types.metres),
    },
    defines: readDefines(fields.define, types),
    aspects: fields.aspect.mapOf(types.aspect),
    eyes: fields.eye.items().flatMap((item, index) => readEye(item, index, types) ?? []),
    lint: fields.lint.mapOf(types.level),
    budget: readBudget(fields.budget, types),
    scripts: readScripts(fields.scripts, types),
    test: readTest(fields.test, types),
  };
}

function readDefines(field: Field, types: FieldTypes): Map<string, string> {
  const defines = field.mapOf(types.scalar);
  for (const name of [...defines.keys()].filter((one) => !/^[a-z_]\w*$/i.test(one))) {
    field.at(name).reject('is not the name of a macro', 'Use letters, digits and _, and no digit first.');
    defines.delete(name);
  }
  return defines;
}

function readEye(field: Field, index: number, types: FieldTypes): EyeSettings | undefined {
  const fields = field.table('vehicle', 'seat', 'position', 'from');
  for (const key of ['vehicle', 'position'] as const)
    if (!fields[key].isPresent) field.reject(`has no ${key}`);
  const vehicle = fields.vehicle.as(types.text);
  const position = fields.position.as(types.position);
  const [seat = 'driver', from] = [fields.seat.as(types.text), fields.from.as(types.text)];
  return vehicle && position ? { index, vehicle, seat, position, from } : undefined;
}

function readBudget(field: Field, types: FieldTypes): Budget {
  const fields = Object.entries(field.table('conditions', 'points', 'texts', 'textures'));
  const counts = fields.map(([name, count]) => [name, count.as(types.count)]);
  return Object.fromEntries(counts.filter(([, count]) => count !== undefined));
}

function readTest(field: Field, types: FieldTypes): TestSettings {
  const fields = field.table('snapshots', 'size', 'threshold', 'max-diff-pixels', 'auto', 'exclude', 'case');
  const names = new Set<string>();
  return {
    snapshots: fields.snapshots.as(types.path),
    size: fields.size.as(types.size),
    threshold: fields.threshold.as(types.share),
    maxDiffPixels: fields['max-diff-pixels'].as(types.count),
    auto: fields.auto.as(types.flag) ?? true,
    exclude: fields.exclude.listOf(types.text),
    cases: fields.case.items().flatMap((item, index) => readCase(item, index, names, types) ?? []),
  };
}

function readCase(
  field: Field,
  index: number,
  names: Set<string>,
  types: FieldTypes,
): TestCaseSettings | undefined {
  const fields = field.table(
    'name',
    'display',
    'view',
    'vehicle',
    'seat',
    'page',
    'set',
    'scenario',
    'terrain',
    'scripts',
    'setup',
    'hold',
    'time',
    'size',
    'background',
  );
  if (!fields.name.isPresent) field.reject('has no name', 'Add name = "...", which also names its picture.');
  const name = fields.name.as(types.text);
  if (name === undefined) return undefined;
  // Pictures are named after cases, and Windows ignores letter case.
  if (names.has(name.toLowerCase())) {
    fields.name.reject('repeats that of an earlier case', 'Give each case a name of its own.');
    return undefined;
  }
  names.add(name.toLowerCase());
  return {
    index,
    name,
    displays: fields.display.listOf(types.text),
    view: fields.view.as(types.view),
    vehicle: fields.vehicle.as(types.text),
    seat: fields.seat.as(types.text),
    page: fields.page.as(types.text),
    set: Object.fromEntries(fields.set.mapOf(types.scalar)),
    scenario: fields.scenario.as(types.path),
    terrain: fields.terrain.as(types.terrain),
    scripts: fields.scripts.as(types.flag),
    ...readScriptChoice(fields, types),
    timeSeconds: fields.time.as(types.seconds),
    size: fields.size.as(types.size),
    background: fields.background.as(types.text),
  };
}
