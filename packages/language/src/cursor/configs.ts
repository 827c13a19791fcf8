import { type ClassDeclaration, type Directives, directivesOf } from '@boresight/config';
import type { Workspace } from '@boresight/workspace';

/** The configs that are this file, or include it. */
export const configsWith = ({ config }: Workspace, file: string): ClassDeclaration[] =>
  config.declarations.filter(({ headers }) => headers?.().files.has(file));

const directivesByConfig = new WeakMap<ClassDeclaration, Directives>();

export function directivesAround(workspace: Workspace, file: string): Directives | undefined {
  const [config] = configsWith(workspace, file);
  if (config && !directivesByConfig.has(config)) directivesByConfig.set(config, directivesOf(config));
  return config && directivesByConfig.get(config);
}
