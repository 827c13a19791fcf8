import { suggest } from '@boresight/base';
import { fieldName, JsonDocument, validate } from '@boresight/base/json';
import type { ConfigClass } from '@boresight/config';
import { monitorItems } from '../items.ts';
import { presetNames } from '../simulator/presets.ts';
import { SQUAD_SCHEMA, SQUAD_VERSION } from './schema.ts';
import type { Squad } from './squad.ts';

const SQUAD_FORMAT = { noun: 'squad', version: SQUAD_VERSION, schema: SQUAD_SCHEMA };

/**
 * Reads a squad file, and throws an `InputError` at the first fault. `config` holds the items and presets
 * that it may name, and is asked for only if it names one.
 */
export function parseSquad(content: string | Uint8Array, file: string, config?: () => ConfigClass): Squad {
  const document = new JsonDocument(content, file);
  const { $schema, version, ...squad } = validate(document, SQUAD_FORMAT);
  if (squad.variant && squad.items)
    throw document.fault(['items'], '"items" and "variant" both choose the monitor', 'Keep one of them.');
  if (config) {
    checkItems(document, squad, config);
    checkPresets(document, squad, config);
  }
  return squad;
}

/** The text of a squad file, which `parseSquad` reads back. */
export function formatSquad(squad: Squad): string {
  const text = JSON.stringify({ version: SQUAD_VERSION, ...squad }, undefined, 2);
  // Only a list can hold a line break, since one in a text is escaped.
  return `${text.replace(/\[\n[-\d\s.,e]+\]/g, (numbers) => `[${JSON.parse(numbers).join(', ')}]`)}\n`;
}

function checkItems(document: JsonDocument, { items = [] }: Squad, config: () => ConfigClass): void {
  for (const [index, item] of items.entries()) {
    if (config().child('CfgWeapons')?.child(item)) continue;
    const help = offer(item, [...monitorItems(config()).keys()], 'monitor items');
    throw document.fault(['items', index], `"items[${index}]" names no class in CfgWeapons: "${item}"`, help);
  }
}

function checkPresets(document: JsonDocument, { units }: Squad, config: () => ConfigClass): void {
  for (const [index, { casualty }] of units.entries()) {
    if (!casualty) continue;
    const names = presetNames(config());
    if (names.some((name) => name.toLowerCase() === casualty.preset.toLowerCase())) continue;
    const path = ['units', index, 'casualty', 'preset'];
    const message = `"${fieldName(path)}" names no preset: "${casualty.preset}"`;
    throw document.fault(path, message, offer(casualty.preset, names, 'presets'));
  }
}

function offer(name: string, known: readonly string[], noun: string): string {
  const near = suggest(name, known);
  if (near) return `Did you mean "${near}"?`;
  return known.length > 0 ? `The config's ${noun} are ${known.join(', ')}.` : `The config has no ${noun}.`;
}
