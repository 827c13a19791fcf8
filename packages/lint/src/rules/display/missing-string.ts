import { type ConfigClass, STRINGTABLE_KEY } from '@boresight/config';
import type { Finding, Rule } from '../../rule.ts';

export const missingString: Rule = {
  code: 'missing-string',
  level: 'note',
  summary: 'No stringtable has the key that a text names.',
  explanation:
    'Boresight draws the key in place of its text. It is a note because the key may belong to the game ' +
    'or to another mod. Where those are loaded, or all keys are your own, raise its level.',
  example: {
    'config.cpp': `
  class Bones {};
  class Draw {
    class Label {
      type = text;
      source = static;
-     text = "$STR_jet_feul";
+     text = "$STR_jet_fuel";
      pos[] = {{0.2, 0.5}, 1}; right[] = {{0.25, 0.5}, 1}; down[] = {{0.2, 0.55}, 1};
    };
  };`,
    'stringtable.xml': `
  <Project><Key ID="STR_jet_fuel"><English>FUEL</English></Key></Project>`,
  },

  *checkDrawing({ elements }) {
    for (const { node, configClass } of elements) {
      if (node.type === 'text' && node.reading.source?.name === 'static') yield* judge(configClass, 'text');
    }
  },

  *checkScreen({ controls }) {
    for (const { configClass } of controls) {
      yield* judge(configClass, 'text');
      yield* judge(configClass, 'tooltip');
    }
  },
};

function* judge(holder: ConfigClass, property: string): Generator<Finding> {
  const value = holder.value(property);
  if (value?.kind !== 'string' || !STRINGTABLE_KEY.test(value.value)) return;
  if (holder.toText(value) !== value.value) return;
  yield {
    span: value,
    message: `No stringtable has the key ${value.value.slice(1)}.`,
    help: 'Add it to stringtable.xml, or load what has it with --game or --mod.',
    // It is a note for that very reason, and whoever raises its level has said that all keys are loaded.
    restsOn: undefined,
  };
}
