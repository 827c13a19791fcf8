import { setImmediate as nextTurn } from 'node:timers/promises';
import { groupsOf, InputError } from '@boresight/base';
import { decodePng, encodeSmallPng } from '@boresight/renderer/node';
import { allIn, type Baselines, type NewBaseline } from '../baselines/baselines.ts';
import type { OpenedPart } from '../baselines/opened-part.ts';
import type { Replacement } from '../baselines/replacement.ts';
import { SharedFolder } from '../baselines/version-2/shared-folder.ts';
import { identityOf } from '../cases/case.ts';
import { folderOf } from '../cases/case-names.ts';
import type { DrawingPool } from '../drawing/drawing-pool.ts';
import { hashOf, pixelHashOf } from '../hash.ts';
import { faultOf } from '../words.ts';
import { baselineOf, checkBaseline } from './check-baseline.ts';
import type { PlannedCase } from './suite.ts';

export interface Migration {
  readonly baselines: Baselines;
  readonly replacement: Replacement;
  readonly openedPart: OpenedPart;
  /** The project's cases as the folder has them now, and as they are with every surface whole. */
  readonly cases: readonly PlannedCase[];
  readonly surfaceCases: readonly PlannedCase[];
  readonly pool: DrawingPool;
  readonly onProgress?: ((done: number, total: number) => void) | undefined;
}

/**
 * Rewrites a folder as version 2, with no change of verdict. Pictures keep their pixels. A surface of several
 * layers has to be drawn anew, which would accept whatever has changed: so its layers must all pass, or stay apart.
 */
export async function migrate(migration: Migration): Promise<void> {
  const { baselines, replacement, cases, surfaceCases, openedPart, onProgress } = migration;
  const joined: NewBaseline[] = [];
  const [joinedFolders, apartFolders] = [new Set<string>(), new Set<string>()];
  for (const surface of groupsOf(surfaceCases, ({ layerFolders = [] }) => layerFolders.join())) {
    const { layerFolders = [] } = surface[0]!;
    if (!cases.some((one) => one.isOfLayer && layerFolders.includes(folderOf(one)))) continue;
    const drawn = await drawWhole(surface, layerFolders, migration);
    joined.push(...(drawn ?? []));
    for (const folder of layerFolders) (drawn ? joinedFolders : apartFolders).add(folder);
  }

  const planned = new Map(cases.map((one) => [identityOf(one), one]));
  const files = [...new Set([...baselines.files(), ...planned.keys()])].filter(
    (file) => !joinedFolders.has(folderOf({ file })),
  );
  const carrier = new Carrier(migration);
  const kept: NewBaseline[] = [];
  for (const [at, file] of files.entries()) {
    const carried = carrier.carry(file, planned.get(file));
    if (carried) {
      // Of the parts that were not opened, nothing is known. Their cases stay as they were.
      const isUnknown = !planned.has(file) && !openedPart.covers(carried.opened) && folderOf(carried) !== '';
      const wasOfLayer = baselines.version === 1 || carried.isOfLayer;
      const isOfLayer = apartFolders.has(folderOf(carried)) || (isUnknown && wasOfLayer) || undefined;
      kept.push({ ...carried, isOfLayer });
    }
    onProgress?.(at + 1, files.length);
    // Ctrl+C is heard only between turns of the event loop.
    await nextTurn();
  }
  const draft = new SharedFolder(replacement.start());
  for (const baseline of [...kept, ...joined]) draft.put(baseline);
  draft.save();
  replacement.markReady(baselines);
  replacement.finish();
}

/** Gives nothing unless every baseline and every case of the surface's layers passes. */
async function drawWhole(
  surface: readonly PlannedCase[],
  layerFolders: readonly string[],
  { baselines, cases, pool, openedPart: { opened } }: Migration,
): Promise<NewBaseline[] | undefined> {
  const isOfSurface = (one: { readonly file: string }): boolean => layerFolders.includes(folderOf(one));
  const layerCases = cases.filter(isOfSurface);
  const wanted = new Set(layerCases.map(identityOf));
  const isStale = (file: string): boolean => !wanted.has(file) && baselines.find(file) !== undefined;
  if (baselines.files().some((file) => isOfSurface({ file }) && isStale(file))) return undefined;
  for (const one of layerCases) {
    const { outcome } = await checkBaseline(one, { baselines, pool, opened, update: false, drawsAll: false });
    if (outcome !== 'passed') return undefined;
  }
  const drawn: NewBaseline[] = [];
  for (const one of surface) {
    const png = one.fault === undefined ? await pool.draw(one.shot()) : undefined;
    if (!png) return undefined;
    drawn.push(baselineOf(one, png, { pool, opened }));
  }
  return drawn;
}

/** Takes baselines over as they are, with each distinct picture packed once. */
class Carrier {
  private readonly packed = new Map<string, { readonly pixels: string; readonly png: string }>();

  constructor(private readonly migration: Migration) {}

  carry(file: string, planned: PlannedCase | undefined): NewBaseline | undefined {
    const { baselines, pool, openedPart } = this.migration;
    const [known, bytes] = [baselines.find(file), baselines.png(file)];
    const named = known ?? planned;
    if (!named || (planned && !bytes)) return undefined;
    if (!bytes) throw cannotCarry(named.file, 'Its picture is missing.');
    const hash = hashOf(bytes);
    if (!this.packed.has(hash)) this.pack(named.file, bytes, hash);
    const { pixels, png } = this.packed.get(hash)!;
    return {
      name: named.name,
      file: named.file,
      opened: known?.opened ?? openedPart.opened,
      discovered: known?.discovered,
      isOfLayer: known?.isOfLayer,
      renderer: known?.renderer ?? 1,
      frame: known?.png === hash ? known.frame : undefined,
      pixels,
      digest: known?.digest(),
      readPng: () => pool.pictures.get(png),
    };
  }

  private pack(file: string, bytes: Uint8Array, hash: string): void {
    try {
      const picture = decodePng(bytes);
      const small = encodeSmallPng(picture);
      const png = this.migration.pool.pictures.put(small.length < bytes.length ? small : bytes);
      this.packed.set(hash, { pixels: pixelHashOf(picture), png });
    } catch (error) {
      throw cannotCarry(file, faultOf(error));
    }
  }
}

const cannotCarry = (file: string, fault: string): InputError =>
  new InputError(`The baseline ${file} cannot be migrated. ${fault}`, {
    help: 'No baseline was changed. Restore it, or settle it with --update or --prune, and migrate again.',
  });

/** Whether a migration would change anything. */
export const isBehind = (baselines: Baselines): boolean =>
  baselines.version === 1 || allIn(baselines).some(({ isOfLayer }) => isOfLayer);
