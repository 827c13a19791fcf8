import { didYouMean } from '@boresight/base';
import type { ConfigClass, Property } from '@boresight/config';
import { CONTROL_SPECS, type ControlSpec, controlSpecOf, findControlProperty } from '@boresight/gui';
import type { Finding, Rule } from '../../rule.ts';

const CONTROL_KEYS = new Set(
  CONTROL_SPECS.flatMap(({ properties }) => properties.map(({ name }) => name.toLowerCase())),
);

export const unknownControlProperty: Rule = {
  code: 'unknown-control-property',
  level: 'warning',
  summary: 'An overlay, a dialog or a control sets what looks like a misspelt property.',
  explanation:
    'The game ignores it, so the inherited value stays in force. Scripts can read any property, and base ' +
    'classes serve several types, so only a near miss of a [property](controls.md) of its own type is reported.',
  example: `
  class RscText;
  class Panel {
    idd = 1;
    class Controls {
-     class Fuel: RscText { text = "FUEL"; colourText[] = {0, 1, 0, 1}; };
+     class Fuel: RscText { text = "FUEL"; colorText[] = {0, 1, 0, 1}; };
    };
  };`,

  *checkScreen({ project, configClass, controls }) {
    const judged = new Set<Property>();
    const holders = new Set([configClass, ...controls.map((control) => control.configClass)]);
    // A set's iterator also visits what is added meanwhile.
    for (const heir of holders) {
      const spec = controlSpecOf(heir);
      if (!spec) continue;
      for (const name of Object.keys(spec.parts ?? {})) holders.add(heir.child(name) ?? heir);
      for (let holder: ConfigClass | undefined = heir; holder; holder = holder.parent) {
        for (const property of project.workspace.owns(holder) ? holder.ownProperties() : []) {
          const finding = judged.has(property) ? undefined : findingOn(property, holder, spec);
          if (!finding) continue;
          judged.add(property);
          yield finding;
        }
      }
    }
  },
};

function findingOn(property: Property, holder: ConfigClass, spec: ControlSpec): Finding | undefined {
  const { name } = property;
  if (CONTROL_KEYS.has(name.toLowerCase()) || findControlProperty(spec, name)) return undefined;
  const advice = didYouMean(
    name,
    spec.properties.map((known) => known.name),
  );
  const meant = advice?.correction?.meant;
  if (!meant || isOwnWord(name, meant)) return undefined;
  // Whoever writes both means two things.
  if (holder.ownProperties().some((other) => other.name.toLowerCase() === meant.toLowerCase()))
    return undefined;
  return {
    span: property,
    message: `${name} is no property of this ${spec.name}, so it is ignored.`,
    ...advice,
    restsOn: undefined,
  };
}

/** Such as `text2` or `colorTextOn`: an addition, where a slip changes the length by one letter at most. */
const isOwnWord = (name: string, meant: string): boolean =>
  Math.abs(name.length - meant.length) > 1 ||
  (name.toLowerCase().startsWith(meant.toLowerCase()) && /[\dA-Z_]$/.test(name)) ||
  name.startsWith('_');
