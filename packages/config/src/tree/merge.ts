import type { Report, SourceMap } from '@boresight/base';
import type { ConfigClass } from '../config-class.ts';
import type { ClassDeclaration, Statement } from '../syntax.ts';
import { MergedClass } from './merged-class.ts';
import { type Translate, ValueReader } from './value-reader.ts';

interface Unit {
  readonly statements: readonly Statement[];
  readonly enums: ReadonlyMap<string, number>;
  readonly headers?: ClassDeclaration['headers'];
}

interface MergeOptions {
  readonly translate?: Translate;
  /** Called as classes are read, and so after `mergeConfigs` has returned: once for each fault. */
  readonly report?: Report;
}

/** The root is written in no file. */
const NOWHERE: SourceMap = {
  locate: () => ({ file: '', line: 1, column: 1, offset: 0, length: 0, macros: [] }),
  constantsIn: () => [],
};

const declareRoot = (body: readonly Statement[], headers?: Unit['headers']): ClassDeclaration => ({
  kind: 'class',
  name: '',
  parentName: undefined,
  body,
  headers,
  source: NOWHERE,
  start: 0,
  end: 0,
});

/** Merges configs, given in load order, into their root class. Only the classes that are read cost time. */
export function mergeConfigs(units: readonly Unit[], { translate, report }: MergeOptions = {}): ConfigClass {
  const values = new ValueReader(new Map(units.flatMap(({ enums }) => [...enums])), translate);
  const [first = declareRoot([]), ...patches] = units.map(({ statements, headers }) =>
    declareRoot(statements, headers),
  );
  const root = new MergedClass({ values, report }, undefined, first, 0);
  for (const patch of patches) root.redeclare(patch, 0);
  return root;
}
