import type { Display } from '@boresight/display';
import { MfdDisplay } from '@boresight/engine';
import { bonesUsedBy, type Element, type Scene } from '@boresight/parser';
import { RENDERER_VERSION } from '@boresight/renderer/node';
import { describeStyles } from '../digest/describe-changes.ts';
import type { FrameDigest, Style } from '../digest/frame-digest.ts';
import type { Change, Result } from '../report/report.ts';

/** A baseline that an earlier renderer drew, against today's frame. */
interface Comparison {
  readonly renderer: number;
  readonly before: FrameDigest;
  readonly after: FrameDigest;
  readonly changes: readonly Change[];
}

/** Whether a corrected rule can cause this change. `trail` leads from the scene's `Draw` to the element. */
type Correction = (change: Change, trail: readonly Element[], scene: Scene) => boolean;

const OF_GEOMETRY: readonly Change['kind'][] = ['moved', 'reshaped', 'gone', 'added'];
const OPACITY = /, [^,{}]+\}/g;

/** Those of version 2 that show in an element's digest. Texture colours and text alignment show only in pixels. */
const CORRECTIONS: readonly Correction[] = [
  ({ kind }, trail, { bones }) =>
    OF_GEOMETRY.includes(kind) &&
    trail.flatMap(bonesUsedBy).some((name) => bones[name]?.type.startsWith('horizon')),
  ({ kind }, trail) => kind !== 'recoloured' && trail.at(-1)?.type === 'sensor',
  (change, trail, scene) =>
    (change.kind === 'added' || isOfOpacity(change)) && overridesFourthPart(trail, scene),
];

/** Sorts a case's changes into the renderer's and the config's, and lists only the config's. */
export function explainByCorrections(
  displays: readonly Display[],
  { renderer, before, after, changes }: Comparison,
): Pick<Result, 'notes' | 'changes'> {
  const ownChanges = changes.filter((change) => !displays.some((display) => isCorrection(change, display)));
  const ownStyles = describeStyles(chosenStyle(before, displays), chosenStyle(after, displays));
  const fact = `Boresight's renderer was corrected after this baseline was written (version ${renderer}, now ${RENDERER_VERSION})`;
  if (ownChanges.length + ownStyles.length === 0) {
    return {
      notes: [`${fact}. The config is not to blame: look at the new picture, and accept it.`],
      changes: [],
    };
  }
  const notes = [
    `${fact}. That may account for part of the difference, but the following seems to come from the project.`,
    ...ownStyles.map((phrase) => `The picture has changed: ${phrase}.`),
  ];
  return { notes, changes: ownChanges };
}

/** What the project decides about the whole picture. Its shape now follows the displays' borders as well. */
function chosenStyle({ picture }: FrameDigest, displays: readonly Display[]): Style {
  const { background = '', size = '' } = picture;
  const hasBorders = displays.some((display) => display.area && display.area().join() !== '0,0,1,1');
  return hasBorders ? { background } : { background, size };
}

function isCorrection(change: Change, display: Display): boolean {
  if (!(display instanceof MfdDisplay)) return false;
  const trail = trailTo(change.element, display.scene.draw);
  return CORRECTIONS.some((causes) => causes(change, trail, display.scene));
}

/** What a pylon icon draws is not in the scene, so its trail ends at the icon. */
function trailTo(path: string, element: Element): Element[] {
  if (!`${path}/`.startsWith(`${element.path}/`)) return [];
  const symbols = 'symbols' in element ? Object.values(element.symbols) : [];
  const inner = element.type === 'group' ? element.children : symbols;
  return [element, ...inner.flatMap((child) => trailTo(path, child))];
}

function isOfOpacity({ kind, detail }: Change): boolean {
  const [before, after] = detail.replace(OPACITY, '}').split(' to ');
  return kind === 'recoloured' && before === after;
}

function overridesFourthPart(trail: readonly Element[], scene: Scene): boolean {
  const painters = [scene, ...trail.filter((element) => element.type === 'group')];
  const fourthPart = painters.findLast(({ color }) => color)!.color![3]!;
  const isOpaque =
    fourthPart.kind === 'constant' && fourthPart.value === 1 && trail.at(-1)?.type !== 'pylonicon';
  return trail.length > 0 && !isOpaque && painters.some(({ alpha }) => alpha);
}
