import type { Expression } from '@boresight/config';
import { canNeverHold } from '@boresight/engine';
import type { Rule } from '../../rule.ts';
import { outersOf, type Part } from '../../subjects/drawing.ts';
import { spanOf } from '../../subjects/written.ts';

export const impossibleCondition: Rule = {
  code: 'impossible-condition',
  level: 'warning',
  summary: "A group's condition can never hold.",
  explanation:
    'No state lifts it above 0.5, alone or together with the conditions of the groups round it, so the ' +
    'group never shows. Only what can be proved is reported. A constant is the usual way to switch a ' +
    'group off, and is only a note.',
  example: `
  class Bones {};
  class Draw {
    class Cruise {
-     condition = "(speed > 80) * (speed < 40)";
+     condition = "(speed > 40) * (speed < 80)";
    };
  };`,

  *checkDrawing({ elements }) {
    const neverShown = new Set<Part | undefined>();
    for (const part of elements) {
      const [own] = conditionOf(part);
      if (neverShown.has(part.outer)) neverShown.add(part);
      else if (own && canNeverHold([own, ...outersOf(part).flatMap(conditionOf)])) {
        neverShown.add(part);
        const isAlone = canNeverHold([own]);
        yield {
          span: spanOf(part.configClass, 'condition'),
          message: `This condition never holds${isAlone ? '' : ' together with those of the groups round it'}, so the group never shows.`,
          help: isAlone
            ? 'A condition holds above 0.5. Write AND as a * b, and OR as a + b.'
            : 'Move the group out of the one that it contradicts.',
          isDoubtful: own.kind === 'constant',
          restsOn: undefined,
        };
      }
    }
  },
};

const conditionOf = ({ node }: Part): Expression[] =>
  node.type === 'group' && node.condition ? [node.condition] : [];
