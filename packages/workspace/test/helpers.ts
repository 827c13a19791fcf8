import { type ConfigClass, dumpConfig } from '@boresight/config';
import { evaluateSqf } from '@boresight/sqf';
import {
  type CacheStore,
  type LoadOptions,
  MemoryFileSystem,
  type Workspace,
  WorkspaceLoader,
} from '../src/index.ts';

export type Files = Record<string, string | Uint8Array>;

/** Notes the path of each read. */
export class WatchedFiles extends MemoryFileSystem {
  reads: string[] = [];
  bytesRead = 0;

  override read(...[path, range]: Parameters<MemoryFileSystem['read']>): Uint8Array | undefined {
    const bytes = super.read(path, range);
    this.reads.push(path);
    this.bytesRead += bytes?.length ?? 0;
    return bytes;
  }
}

export const load = (files: Files, path: string, options: LoadOptions = {}): Workspace =>
  new WorkspaceLoader(new MemoryFileSystem(files), path, options).load();

export const patches = (name: string, ...required: string[]): string =>
  `class CfgPatches { class ${name} { requiredAddons[] = {${required.map((one) => `"${one}"`)}}; }; };\n`;

export const stringtable = (key: string, texts: Record<string, string>): string =>
  `<Project><Key ID="${key}">${Object.entries(texts)
    .map(([language, text]) => `<${language}>${text}</${language}>`)
    .join('')}</Key></Project>`;

export const classAt = ({ config }: Workspace, path: string): ConfigClass =>
  path.split('/').reduce((outer, name) => outer.child(name)!, config);

export const dumped = ({ config }: Workspace): string => JSON.stringify(dumpConfig(config));

/** Errors and warnings, without notes. */
export const faultsOf = ({ diagnostics }: Workspace): string[] =>
  diagnostics.filter(({ severity }) => severity !== 'note').map(({ code }) => code);

export const textOf = (bytes: Uint8Array | undefined): string | undefined =>
  bytes && new TextDecoder().decode(bytes);

export function memoryCache(values = new Map<string, string>()): CacheStore {
  return { get: (key) => values.get(key), set: (key, value) => void values.set(key, value) };
}

const SAFE_ZONE = '_zoneX = -0.452381; _zoneY = -0.214286; _zoneW = 1.904762; _zoneH = 1.428571;';

/** The value of a control's formula at the normal interface size. */
export function at1080p(formula = ''): number | undefined {
  const result = evaluateSqf(SAFE_ZONE + formula.replace(/safeZone/gi, '_zone'));
  return result.ok && typeof result.value === 'number' ? result.value : undefined;
}
