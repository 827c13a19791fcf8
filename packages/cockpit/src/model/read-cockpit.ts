import { type Face, isBinarisedModel, type Lod, readLods } from '@boresight/formats';
import { type Mesh, pointAt } from '@boresight/graphics';
import { frameOfTriangle, type ModelFrame, nested, OWN_FRAME, placedAll, turnedAll } from './frames.ts';
import { MeshBuilder } from './mesh-builder.ts';

/** The faces that look alike and lie in the same hidden selection. */
export interface ModelPart {
  readonly mesh: Mesh;
  /** Its place in `hiddenSelections[]`. */
  readonly hiddenSelection: number | undefined;
}

/** Where another model is attached: one that is not there to draw, or a member of the crew. */
export interface OpenProxy {
  /** The last part of its path, in lower case. */
  readonly name: string;
  /** What `proxyIndex` counts. */
  readonly number: number;
  readonly frame: ModelFrame;
}

/** What a seat sees of a source model, and of those attached to it. */
export interface CockpitModel {
  readonly parts: readonly ModelPart[];
  readonly proxies: readonly OpenProxy[];
  /** That of the LOD that was read. */
  readonly resolution: number;
  /** Whether proxies were left out at a limit. */
  readonly isCutShort: boolean;
}

export interface CockpitRequest {
  /** The LODs to draw, the best first. Without any of them, the finest outside view is drawn. */
  readonly resolutions: readonly number[];
  /** In lower case. */
  readonly hiddenSelections: readonly string[];
  /** The LODs of the model that a proxy names, if it can be drawn. */
  lodsAt(path: string): readonly Lod[] | undefined;
}

const DEEPEST_PROXY = 4;
/** With all that is attached. A proxy counts as a face. */
const MOST_FACES = 500_000;
const PROXY = /^proxy:(.*)\.(\d+)$/;
const FIRST_INSIDE_VIEW = 1000;
/** The game puts a person there, whatever model has that name. */
const CREW = /^(pilot|driver|copilot|gunner|commander|cargo)\d*$/;

/** Nothing for a binarised model, whose geometry its makers have not published. Throws a `FormatError`. */
export const drawableLods = (bytes: Uint8Array): Lod[] | undefined =>
  isBinarisedModel(bytes) ? undefined : [...readLods(bytes)];

/** Nothing if the model has no LOD to look at. Throws a `FormatError`. */
export function readCockpit(lods: readonly Lod[], request: CockpitRequest): CockpitModel | undefined {
  const first = chooseLod(lods, request.resolutions);
  if (!first) return undefined;
  const builders = new Map<string, { builder: MeshBuilder; hiddenSelection: number | undefined }>();
  const proxies: OpenProxy[] = [];
  let faceCount = 0;
  let isCutShort = false;

  function builderFor(face: Face, hiddenSelection: number | undefined): MeshBuilder {
    const key = `${hiddenSelection} ${face.texture} ${face.material}`.toLowerCase();
    if (!builders.has(key)) builders.set(key, { builder: new MeshBuilder(face), hiddenSelection });
    return builders.get(key)!.builder;
  }

  function add(lod: Lod, frame: ModelFrame, depth: number): void {
    faceCount += lod.faceCount;
    const [points, faces] = [lod.points(), lod.faces()];
    const [places, normals] = [placedAll(frame, points), turnedAll(frame, lod.normals())];
    const faceWeights = (weights: Uint8Array | undefined): Uint8Array | undefined =>
      weights?.subarray(points.length / 3);
    const hidden = request.hiddenSelections.map((name) => faceWeights(lod.selections.get(name)));
    const markers = new Set<Face>();
    for (const [name, weights] of lod.selections) {
      const [, path, number] = PROXY.exec(name) ?? [];
      const face = path === undefined ? undefined : faces[faceWeights(weights)!.findIndex(Boolean)];
      if (!face) continue;
      markers.add(face);
      const own = frameOfTriangle(face.corners.map(({ point }) => pointAt(points, point)));
      if (own) attach(path!, Number(number), nested(frame, own), depth + 1);
    }
    for (const [at, face] of faces.entries()) {
      if (markers.has(face)) continue;
      // Of two selections that share a face, the later one is applied last.
      const selection = hidden.findLastIndex((weights) => weights?.[at]);
      builderFor(face, selection < 0 ? undefined : selection).add(face, places, normals);
    }
  }

  function attach(path: string, number: number, frame: ModelFrame, depth: number): void {
    const name = path.split('\\').at(-1)!;
    const lod = CREW.test(name) ? undefined : chooseLod(request.lodsAt(path) ?? [], request.resolutions);
    if (!lod) proxies.push({ name, number, frame });
    else if (depth > DEEPEST_PROXY || faceCount + lod.faceCount > MOST_FACES) isCutShort = true;
    else add(lod, frame, depth);
  }

  add(first, OWN_FRAME, 0);
  const parts = [...builders.values()].map(({ builder, hiddenSelection }) => ({
    mesh: builder.finish(),
    hiddenSelection,
  }));
  return { parts, proxies, resolution: first.resolution, isCutShort };
}

function chooseLod(lods: readonly Lod[], resolutions: readonly number[]): Lod | undefined {
  const drawn = lods.filter(({ faceCount }) => faceCount > 0);
  const wanted = resolutions.flatMap((one) => drawn.filter(({ resolution }) => resolution === one));
  const outside = drawn.filter(({ resolution }) => resolution < FIRST_INSIDE_VIEW);
  return wanted[0] ?? outside.sort((a, b) => a.resolution - b.resolution)[0];
}
