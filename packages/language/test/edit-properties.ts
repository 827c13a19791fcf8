import { applyEdits, decodeText, editsByFile, encodeText, invertEdits } from '@boresight/base';
import type { ConfigClass } from '@boresight/config';
import type { Display, Situation } from '@boresight/display';
import { MfdDisplay } from '@boresight/engine';
import type { GuiDisplay } from '@boresight/gui';
import { pointsOf, type Vec2, walkElements } from '@boresight/parser';
import { absolutePath, nodeFileSystem } from '@boresight/workspace/node';
import { expect } from 'vitest';
import { cornersOf, transformed } from '../src/edits/geometry/index.ts';
import { type Action, CannotEdit, changedPaths, type Plan, Planner, type Way } from '../src/edits/index.ts';
import { withWrapper } from '../src/edits/subject.ts';
import { Editing, worstMiss } from './editing.ts';
import { nodesIn, Random, randomAction } from './random-actions.ts';

/** Larger groups only make the test slow. */
const MOST_ELEMENTS_AT_ONCE = 12;

const isUnder = (path: string, outer: string): boolean => `${path}/`.startsWith(`${outer}/`);
const commentsIn = (text: string): string[] => (text.match(/\/\/[^\r\n]*/g) ?? []).sort();
const directivesIn = (text: string): string[] =>
  text
    .match(/^[ \t]*#[^\r\n]*/gm)
    ?.map((line) => line.trim())
    .sort() ?? [];

/** Makes seeded edits to a project on disk, in memory, and checks each. Gives how often each outcome came. */
export function checkRandomEdits(folder: string, seed: number, count: number): Record<string, number> {
  const editing = new Editing(nodeFileSystem, absolutePath(folder));
  const random = new Random(seed);
  const outcomes: Record<string, number> = {};
  for (let round = 0; round < count; round++) {
    const display = random.pick(editing.project.displays);
    const nodes = display.elements().flatMap(nodesIn);
    const node = random.pick(nodes.filter((one) => nodesIn(one).length <= MOST_ELEMENTS_AT_ONCE));
    if (!node) continue;
    const situation = { set: display instanceof MfdDisplay ? { roll: 10, speed: 80 } : {}, timeSeconds: 0 };
    const action = randomAction(random, node, display instanceof MfdDisplay);
    const plan = planOrRefusal(editing, display, situation, action);
    const way =
      typeof plan === 'string' ? undefined : random.next() < 0.6 ? plan.ways[0]! : random.pick(plan.ways);
    const outcome = way?.kind ?? 'refused';
    outcomes[outcome] = (outcomes[outcome] ?? 0) + 1;
    if (typeof plan === 'string' || !way) continue;
    const label = `round ${round}, ${display.name}: ${JSON.stringify(action)} ${way.kind} ${JSON.stringify(way.edits).slice(0, 600)}`;
    const isOfWhole = ['delete', 'duplicate', 'group', 'reorder'].includes(action.kind);
    const path = isOfWhole ? withWrapper(editing.subject(situation, display.name), node.path) : node.path;
    checkEdit(editing, { display, situation, path, action, plan, way, label });
  }
  return outcomes;
}

function planOrRefusal(
  editing: Editing,
  { name }: Display,
  situation: Situation,
  action: Action,
): Plan | string {
  try {
    return new Planner(editing.subject(situation, name)).plan(action);
  } catch (error) {
    if (error instanceof CannotEdit) return error.message;
    throw error;
  }
}

interface Case {
  readonly display: Display;
  readonly situation: Situation;
  readonly path: string;
  readonly action: Action;
  readonly plan: Plan;
  readonly way: Way;
  readonly label: string;
}

function checkEdit(editing: Editing, one: Case): void {
  const { display, situation, way, label } = one;
  const faultCount = (shown: Display): number =>
    [...editing.project.workspace.diagnostics, ...shown.diagnostics()].filter(
      ({ severity }) => severity === 'error',
    ).length;
  const files = [...editsByFile(way.edits)].map(([file, edits]) => ({
    file,
    edits,
    text: editing.text(file),
  }));
  const faultsBefore = faultCount(display);

  editing.apply(way.edits);
  const after = editing.subject(situation, display.name).display;
  if (one.action.kind !== 'duplicate') expect(faultCount(after), label).toBeLessThanOrEqual(faultsBefore);
  expectDone(one, after);
  if (way.kind === 'here' || way.kind === 'expand') expectNothingElse(one, after);

  for (const { file, edits, text } of files) {
    const edited = editing.text(file);
    expectTextKept(one, text, edited);
    const onDisk = nodeFileSystem.read(file)!;
    const undone = encodeText(applyEdits(edited, invertEdits(text, edits)), decodeText(onDisk));
    expect(Buffer.compare(undone, onDisk), label).toBe(0);
  }
  editing.overlay.clear();
  editing.apply([]);
}

function placesOf(display: Display, path: string, situation: Situation): Vec2[] {
  if (!(display instanceof MfdDisplay))
    return cornersOf((display as GuiDisplay).placements(situation)(path)!.bounds);
  return walkElements(display.scene.draw)
    .filter((element) => isUnder(element.path, path) && !isInSymbolOf(display, element.path, path))
    .flatMap((element) => (element.type === 'scale' ? [] : pointsOf(element)))
    .flatMap((point): Vec2[] =>
      [display.locatePoint(point, situation)].flatMap((at) => (at ? [[at.x, at.y]] : [])),
    );
}

/** A contact's symbol is placed from the contact, and moves only if it is selected itself. */
const isInSymbolOf = ({ scene }: MfdDisplay, path: string, selected: string): boolean =>
  walkElements(scene.draw).some(
    (one) => 'symbols' in one && isUnder(one.path, selected) && path.startsWith(`${one.path}/`),
  );

function expectDone({ display, situation, path, action, plan, label }: Case, after: Display): void {
  const [selected = path] = plan.selection ?? [];
  const countIn = (shown: Display): number => shown.elements().flatMap(nodesIn).length;
  if (action.kind === 'delete') expect(countIn(after), label).toBeLessThan(countIn(display));
  else expect(after.classAt(selected), label).toBeDefined();

  if (action.kind === 'set') {
    const holders = [after.classAt(selected)!, after.classAt(selected)!.outer!];
    const read = (holder: ConfigClass): unknown => {
      const value = holder.value(action.name);
      return value?.kind === 'array' ? value.items.map((item) => holder.toNumber(item)) : value?.value;
    };
    const single = (value: unknown): string =>
      JSON.stringify(value, (_, part) => (typeof part === 'number' ? Math.fround(part) : part));
    expect(holders.map(read).map(single), label).toContain(single(action.value));
  }
  if (
    action.kind === 'move' ||
    action.kind === 'group' ||
    action.kind === 'duplicate' ||
    action.kind === 'reorder'
  ) {
    const wanted = placesOf(display, path, situation).map((point) =>
      action.kind === 'move' ? transformed(point, action.moves[0]!.matrix) : point,
    );
    expect(worstMiss(wanted, placesOf(after, selected, situation)), label).toBeLessThan(1e-3);
  }
}

/** Others change only where they are written by the same text, or inherit from what was changed. */
function expectNothingElse({ display, situation, path, action, label }: Case, after: Display): void {
  const lineage = (configClass: ConfigClass | undefined): ConfigClass[] =>
    configClass ? [configClass, ...lineage(configClass.parent)] : [];
  const placeOf = (configClass: ConfigClass): string => {
    const { file, offset } = configClass.source.locate(configClass.start, configClass.start + 1);
    return `${file}:${offset}`;
  };
  const around = (at: string): string[] =>
    at.split('/').map((_, count, names) => names.slice(0, count + 1).join('/'));
  const isGroupMeant = action.kind === 'set' || action.kind === 'draw';
  const meant = display
    .elements()
    .flatMap(nodesIn)
    .map((node) => node.path)
    .filter((other) => isUnder(other, path) || (isGroupMeant && other === around(path).at(-2)));
  const places = new Set(meant.map((other) => placeOf(display.classAt(other)!)));
  const isExplained = (other: string): boolean =>
    // What hangs on a changed bone counts as changed itself.
    /^Bones\//i.test(other) ||
    around(other).some((outer) => lineage(display.classAt(outer)).some((one) => places.has(placeOf(one))));
  expect(
    changedPaths(display, after, situation).filter((other) => !isExplained(other)),
    label,
  ).toEqual([]);
}

function expectTextKept({ action, way, label }: Case, before: string, after: string): void {
  const hasOnly = (pattern: RegExp, text: string): boolean => !pattern.test(text);
  if (hasOnly(/(?<!\r)\n/, before) && before.includes('\n'))
    expect(hasOnly(/(?<!\r)\n/, after), label).toBe(true);
  if (hasOnly(/\r/, before)) expect(hasOnly(/\r/, after), label).toBe(true);
  if (action.kind === 'delete' || action.kind === 'duplicate') return;
  expect(commentsIn(after), label).toEqual(expect.arrayContaining(commentsIn(before)));
  if (way.kind === 'here' || way.kind === 'expand')
    expect(directivesIn(after), label).toEqual(directivesIn(before));
}
