import { type ConfigClass, locate, type Statement } from '@boresight/config';
import { baseName } from '@boresight/workspace';
import type { Finding, Rule } from '../../rule.ts';

export const duplicateClass: Rule = {
  code: 'duplicate-class',
  level: 'error',
  summary: 'A class of a display is defined twice in one place.',
  explanation:
    'The game refuses such a config. Boresight merges the two, so the later properties win and one ' +
    'element is lost. Names ignore case. Patching a class from another addon is not a duplicate.',
  example: `
  class Bones {};
  class Draw {
    class Wing { type = line; points[] = {{{0.3, 0.5}, 1}, {{0.4, 0.5}, 1}}; };
-   class Wing { type = line; points[] = {{{0.6, 0.5}, 1}, {{0.7, 0.5}, 1}}; };
+   class RightWing { type = line; points[] = {{{0.6, 0.5}, 1}, {{0.7, 0.5}, 1}}; };
  };`,

  *checkDrawing({ configClass, bones, elements }) {
    const parts = [...bones, ...elements].map((part) => part.configClass);
    yield* duplicatesAmong([configClass.outer, configClass, configClass.child('Bones'), ...parts]);
  },

  *checkScreen({ configClass, controls }) {
    yield* duplicatesAmong([configClass, ...controls.map((control) => control.configClass)]);
  },
};

function* duplicatesAmong(classes: readonly (ConfigClass | undefined)[]): Generator<Finding> {
  const keysByOuter = new Map<ConfigClass, Set<string>>();
  for (const one of classes) {
    if (!one?.outer || one.declarations.length < 2) continue;
    keysByOuter.set(one.outer, (keysByOuter.get(one.outer) ?? new Set<string>()).add(one.name.toLowerCase()));
  }
  for (const [outer, keys] of keysByOuter) {
    for (const { body = [] } of outer.declarations) yield* duplicatesIn(body, keys);
  }
}

function* duplicatesIn(body: readonly Statement[], keys: ReadonlySet<string>): Generator<Finding> {
  const firsts = new Map<string, Statement>();
  for (const statement of body) {
    const key = statement.name.toLowerCase();
    if (statement.kind === 'delete') firsts.delete(key);
    if (statement.kind !== 'class' || !keys.has(key) || !statement.body) continue;
    const first = firsts.get(key);
    if (!first) firsts.set(key, statement);
    else {
      const { file, line } = locate(first);
      const help = `Rename one, or join them. The first is at ${baseName(file)}:${line}.`;
      yield { span: statement, message: 'A class of this name is already defined here.', help };
    }
  }
}
