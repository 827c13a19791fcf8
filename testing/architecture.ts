// The rules of the table in docs/architecture.md.
import { isBuiltin } from 'node:module';
import { posix } from 'node:path';
import { parseSync, Visitor } from 'vite';
import { textOf } from './sources.ts';

interface Row {
  readonly folder: string;
  readonly needsNode: boolean;
  readonly neverImports: readonly string[];
  /** Within its `src`. */
  readonly startAt: readonly string[];
}

const codeIn = (cell: string): string[] => [...cell.matchAll(/`(.+?)`/g)].map(([, code]) => code!);
const folderNamed = (name: string): string => (name.includes('/') ? name : `packages/${name}`);

function readRows(page: string): Row[] {
  const [table = ''] = /(?<=^\| Layer .*\r?\n.*\r?\n)(\|.*\r?\n)+/m.exec(page) ?? [];
  return table
    .trim()
    .split('\n')
    .map((line) => {
      const [, , name = '', , never = '', startAt = ''] = line.split('|');
      return {
        folder: folderNamed(codeIn(name)[0] ?? ''),
        needsNode: name.includes('(Node)'),
        neverImports: codeIn(never).map(folderNamed),
        startAt: codeIn(startAt),
      };
    });
}

export const ROWS: readonly Row[] = readRows(textOf('docs/architecture.md'));

const rowHolding = (path: string): Row | undefined =>
  ROWS.find(({ folder }) => path.startsWith(`${folder}/`));
const isInNodeEntry = (path: string): boolean => /^[^/]+\/[^/]+\/src\/node(\/|\.ts$|$)/.test(path);

/** Where an import leads in the repository, near enough to tell its package and its entry. */
function targetOf(specifier: string, file: string): string | undefined {
  if (specifier.startsWith('.')) return posix.join(file, '..', specifier);
  const [, name, entry = ''] = /^@boresight\/([^/]+)(\/.*)?/.exec(specifier) ?? [];
  const row = ROWS.find(({ folder }) => posix.basename(folder) === name);
  return row && `${row.folder}/src${entry}`;
}

/** Why this package may not depend on that one, if it may not. */
export function dependencyFault(specifier: string, file: string): string | undefined {
  const [from, to] = [rowHolding(file), rowHolding(targetOf(specifier, file) ?? '')];
  if (!from || !to || from === to) return undefined;
  if (ROWS.indexOf(to) > ROWS.indexOf(from)) return `${to.folder} is below it`;
  if (from.neverImports.includes(to.folder)) return `it never imports ${to.folder}`;
  return specifier.startsWith('.') ? 'another package is imported by its name' : undefined;
}

function nodeFault(specifier: string, file: string): string | undefined {
  if (rowHolding(file)?.needsNode || isInNodeEntry(file)) return undefined;
  const target = targetOf(specifier, file) ?? '';
  const needsNode = isBuiltin(specifier) || isInNodeEntry(target) || rowHolding(target)?.needsNode;
  return needsNode ? 'that needs Node' : undefined;
}

/** What a source file does against the rules, each as a sentence. */
export function faultsIn(file: string, text: string): string[] {
  const parsed = parseSync(file, text);
  const { staticImports, staticExports, dynamicImports } = parsed.module;
  const specifiers = new Set([
    ...staticImports.map(({ moduleRequest }) => moduleRequest.value),
    ...staticExports.flatMap(({ entries }) => entries.flatMap((entry) => entry.moduleRequest?.value ?? [])),
    ...dynamicImports.map(({ moduleRequest: { start, end } }) => text.slice(start + 1, end - 1)),
  ]);
  const faults = [...specifiers].flatMap((specifier) => {
    const fault = dependencyFault(specifier, file) ?? nodeFault(specifier, file);
    return fault ? [`${file} imports ${specifier}, but ${fault}`] : [];
  });
  // Handing over the tree is the slow part, and few files have a # at all.
  if (text.includes('#'))
    new Visitor({
      PrivateIdentifier: ({ name }) => void faults.push(`${file} has #${name}, but we mark members private`),
    }).visit(parsed.program);
  return faults;
}
