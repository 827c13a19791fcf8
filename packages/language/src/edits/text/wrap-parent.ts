import { locate, type TextEdit } from '@boresight/base';
import type { ConfigClass } from '@boresight/config';
import { CannotEdit } from '../cannot-edit.ts';
import { heirsOf, isWithin } from './heirs.ts';
import type { NewClass } from './print.ts';
import { indentAt, insertAt, replace, type SourceText, startsLine, textOf } from './source-file.ts';
import { stretchOf, withComments } from './statements.ts';
import { styleAt, withMargin } from './style.ts';
import { groupText } from './wrap.ts';

/** What could give text another meaning in an earlier place. */
const CHANGES_MEANINGS = /^[ \t]*#|__EXEC|__COUNTER__/m;

const outersOf = ({ outer }: ConfigClass): ConfigClass[] => (outer ? [outer, ...outersOf(outer)] : []);

/**
 * Wraps a leaf that others inherit from. Within the group they would not find it, so its text goes to just
 * before `Draw`, where it is found and not drawn, and the group gets an heir of the same name.
 */
export function wrapParent(
  leaf: ConfigClass,
  draw: ConfigClass,
  { name, properties }: Pick<NewClass, 'name' | 'properties'>,
  sourceText: SourceText,
): TextEdit[] {
  const refuse = (reason: string): never => {
    throw new CannotEdit(
      `${heirsOf(leaf)[0]!.name} inherits from ${leaf.name}, which cannot move out of ${draw.name}, since ${reason}.`,
    );
  };
  const [holder, ...further] = outersOf(leaf) as [ConfigClass, ...ConfigClass[]];
  if (!draw.outer || !isWithin(leaf, draw)) refuse('it is written in another class');
  if (heirsOf(leaf).some((heir) => !isWithin(heir, holder))) refuse(`it has an heir outside ${holder.name}`);
  if ([holder.parent, ...further].some((one) => one?.child(leaf.name) ?? one?.value(leaf.name)))
    refuse('its name is taken there');
  const { parent, parentName } = leaf;
  const inner = [holder, ...further].filter((one) => isWithin(one, draw));
  if (parent && inner.some((one) => one.child(parentName!))) refuse('its own parent is found only there');

  const stretch = stretchOf(leaf, holder, sourceText);
  if (locate(draw).file !== stretch.file) refuse('they lie in different files');
  const before = withComments(stretchOf(draw, draw.outer!, sourceText));
  const { text } = stretch;
  if (CHANGES_MEANINGS.test(text.slice(before.start, stretch.end))) refuse('a directive stands in the way');

  const margin = indentAt(text, before.start);
  const gap = startsLine(text, before.start) ? styleAt(before).lineEnd + margin : ' ';
  const moved = withMargin(textOf(stretch), indentAt(text, stretch.start), margin).replace(/;?$/, ';');
  return [
    insertAt(before, before.start, moved + gap),
    replace(stretch, groupText(stretch, name, properties, [`class ${leaf.name}: ${leaf.name} {};`])),
  ];
}
