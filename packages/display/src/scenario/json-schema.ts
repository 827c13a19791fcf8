import { SOURCES } from '@boresight/parser';
import * as z from 'zod/mini';
import { STATE_KEYS } from '../state/keys.ts';
import { SCENARIO_SCHEMA, STATE_SCHEMA } from './schema.ts';

/** What schemas/scenario.schema.json holds. It lists the state's keys so that editors can offer them. */
export function scenarioJsonSchema(): object {
  const metadata = z.globalRegistry.add(STATE_SCHEMA, {
    id: 'state',
    description: 'Keys that steer the aircraft or pin a source, as --set takes them.',
    properties: keyDescriptions(),
  });
  return { title: 'Boresight scenario', ...z.toJSONSchema(SCENARIO_SCHEMA, { target: 'draft-7', metadata }) };
}

function keyDescriptions(): Record<string, object> {
  const sources = SOURCES.filter(({ name, indexedBy }) => !indexedBy && name !== 'static');
  const entries = [
    ...sources.map((source) => ({ ...source, key: source.name, choices: undefined })),
    ...STATE_KEYS,
  ];
  return Object.fromEntries(
    entries.map(({ key, summary, unit, choices }) => [
      key,
      { description: unit ? `${summary} (${unit})` : summary, ...(choices && { examples: choices }) },
    ]),
  );
}
