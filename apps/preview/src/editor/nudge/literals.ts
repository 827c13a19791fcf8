import type { Display, Situation } from '@boresight/display';
import { MfdDisplay } from '@boresight/engine';
import { type Element, walkElements } from '@boresight/parser';
import { chooseLiterals, type Demand, explainUnmet } from './choose-literals.ts';
import { choicesFor, Immovable } from './handles.ts';
import type { Literals } from './literal.ts';
import { ingredientsOf, type SourceText } from './written-number.ts';

export type { Literals } from './literal.ts';

const refusal = (reason: string): Literals => ({ canMove: false, reason });

/** The numbers to rewrite to move an element, or all of a group. Runs in the worker, which has the config. */
export function literalsOf(
  display: Display,
  path: string,
  situation: Situation,
  sourceText: SourceText,
): Literals {
  if (!(display instanceof MfdDisplay)) return refusal('Only the elements of an MFD or a HUD can be moved.');
  const element = walkElements(display.scene.draw).find((one) => one.path === path);
  if (!element)
    return refusal('Only the display’s own elements can be moved, not bones or a magazine’s icon.');

  const demands: Demand[] = [];
  for (const leaf of leavesOf(element)) {
    try {
      for (const demand of demandsOf(leaf, display, situation, sourceText)) demands.push(demand);
    } catch (error) {
      if (error instanceof Immovable) return refusal(`${nameOf(leaf)} ${error.message}.`);
      throw error;
    }
  }
  const chosen = chooseLiterals(demands);
  if (!Array.isArray(chosen)) return refusal(explainUnmet(chosen, sourceText));
  return chosen.length > 0
    ? { canMove: true, numbers: chosen }
    : refusal(`${nameOf(element)} has no points.`);
}

const nameOf = ({ path }: Element): string => path.slice(path.lastIndexOf('/') + 1);

const leavesOf = (element: Element): Element[] =>
  element.type === 'group' ? element.children.flatMap(leavesOf) : [element];

/** One offset of each point is to change, and its others are to stay as they are. */
function demandsOf(
  leaf: Element,
  display: MfdDisplay,
  situation: Situation,
  sourceText: SourceText,
): Demand[] {
  const configClass = display.classAt(leaf.path)!;
  const canChange = ({ ingredients }: Demand): boolean => ingredients.some(({ effect }) => effect);

  return choicesFor(leaf, configClass, (point) => display.locatePoint(point, situation)).flatMap(
    (choices) => {
      const offsets = choices.map((handles) =>
        handles.map((handle) => ({
          ...handle,
          owner: nameOf(leaf),
          ingredients: ingredientsOf(handle.value, configClass, sourceText),
        })),
      );
      const chosen = offsets.find((offset) => offset.every(canChange)) ?? offsets[0]!;
      const others = offsets.filter((offset) => offset !== chosen).flat();
      return [...chosen, ...others.map((demand): Demand => ({ ...demand, perUnit: [0, 0] }))];
    },
  );
}
