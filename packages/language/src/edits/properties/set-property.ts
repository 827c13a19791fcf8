import type { Plan, Subject } from '../action.ts';
import { type Draft, orRewritten, waysOf } from '../draft.ts';
import { Tokens } from '../macros/expansion.ts';
import { classOf, outerPath } from '../subject.ts';
import { heirsOf } from '../text/heirs.ts';
import { freeName } from '../text/insert.ts';
import { type NewValue, printProperty } from '../text/print.ts';
import { wrapInGroup } from '../text/wrap.ts';
import { wrapParent } from '../text/wrap-parent.ts';
import { setOn } from './set-on.ts';
import { targetOf } from './targets.ts';

/** A leaf that is given what only a group can have is wrapped in one. */
export function setProperty(
  subject: Subject,
  paths: readonly string[],
  name: string,
  value: NewValue | undefined,
): Plan {
  const { sourceText } = subject;
  const tokens = new Tokens();
  const groupNames: string[] = [];
  const selection = [...paths];
  const drafts = paths.map((path, at): Draft => {
    const target = targetOf(subject, path, name);
    if (target) return setOn(target, name, value, tokens, sourceText);
    if (value === undefined) return { edits: [] };
    const leaf = classOf(subject, path);
    const groupName = freeName(leaf.outer, `${leaf.name}Group`, groupNames);
    groupNames.push(groupName);
    selection[at] = `${outerPath(path)}/${groupName}/${leaf.name}`;
    const wrapper = { name: groupName, properties: { [name]: value } };
    if (heirsOf(leaf).length > 0) {
      const draw = classOf(subject, path.split('/', 1)[0]!);
      return { edits: wrapParent(leaf, draw, wrapper, sourceText) };
    }
    return orRewritten(
      () => wrapInGroup(leaf, wrapper, sourceText),
      leaf,
      (code) => `class ${groupName} { ${printProperty(name, value)} ${code.replace(/;?$/, ';')} };`,
    );
  });
  const owners = paths.map((path) => classOf(subject, path));
  return { ways: waysOf(drafts, owners, sourceText), ...(groupNames.length > 0 && { selection }) };
}
