import type { ConfigClass } from '@boresight/config';
import { MfdDisplay } from '@boresight/engine';
import { GuiDisplay } from '@boresight/gui';
import type { Vec2 } from '@boresight/parser';
import type { Move, Plan, Subject } from '../action.ts';
import { CannotEdit } from '../cannot-edit.ts';
import { waysOf } from '../draft.ts';
import { transformed } from '../geometry/matrix.ts';
import { Tokens } from '../macros/expansion.ts';
import { setOn } from '../properties/set-on.ts';
import { classOf } from '../subject.ts';
import { controlPart } from './control-part.ts';
import { elementParts } from './element-parts.ts';
import { Mover } from './mover.ts';
import type { Motion, Part } from './part.ts';
import type { Arithmetic } from './steering.ts';

/** Points closer than this are one corner, as the ends of a closed outline are. */
const SAME_POINT = 1e-5;

/** Studies what these moves are of, once. The function that it gives takes them with any other matrices. */
export function prepareMove(first: readonly Move[], subject: Subject): (moves: readonly Move[]) => Plan {
  const { sourceText } = subject;
  const paths = first.map(({ path }) => path);
  const tokens = new Tokens();
  const partsByMove = first.map((move) => partsAt(move, subject, tokens));
  const parts = partsByMove.flat();
  if (parts.every(({ coordinates, barePoints }) => coordinates.length === 0 && !barePoints?.length))
    throw new CannotEdit(`${parts[0]?.owner.name ?? 'It'} has no points.`);
  const mover = new Mover(parts, arithmeticOf(paths[0]!, subject), tokens, sourceText);
  const owners = paths.map((path) => classOf(subject, path));

  return (moves) => {
    const motions = new Map(
      partsByMove.flatMap((some, at) => {
        const motion = motionOf(moves[at]!, some);
        return some.map((part) => [part, motion] as const);
      }),
    );
    const settings = parts.flatMap((part) =>
      Object.entries(part.settings?.(motions.get(part)!) ?? {}).map(([name, value]) =>
        setOn(part.owner, name, value, tokens, sourceText),
      ),
    );
    // A mirrored text's new side is its own affair, wherever its place is changed.
    const drafts = [
      ...mover.drafts((part) => motions.get(part)!),
      ...settings.map(({ atSource: _, ...own }) => own),
    ];
    return { ways: waysOf(drafts, owners, sourceText) };
  };
}

function partsAt({ path, only }: Move, subject: Subject, tokens: Tokens): Part[] {
  const { display, situation } = subject;
  const owner = classOf(subject, path);
  if (display instanceof MfdDisplay) return elementParts(path, { ...subject, display }, tokens, !only);
  const placement = display instanceof GuiDisplay ? display.placements(situation)(path) : undefined;
  if (!placement) throw new CannotEdit(`${owner.name} is not placed by x, y, w and h.`);
  return [controlPart(owner, placement)];
}

function arithmeticOf(path: string, { display, situation }: Subject): Arithmetic {
  if (display instanceof GuiDisplay)
    return { evaluate: display.placements(situation)(path)!.evaluate, countsInUnits: true };
  const config: ConfigClass = display.configClass;
  const { source, start, end } = config;
  return {
    evaluate: (value) => config.toNumber({ kind: 'string', value, source, start, end }),
    countsInUnits: false,
  };
}

function motionOf({ matrix, only }: Move, parts: readonly Part[]): Motion {
  if (!only) return { matrix, moved: (point) => transformed(point, matrix) };
  const distance = (one: Vec2, other: Vec2): number => Math.hypot(one[0] - other[0], one[1] - other[1]);
  const [corner = only] = parts
    .flatMap(({ points = [] }) => points)
    .sort((a, b) => distance(a, only) - distance(b, only));
  return {
    matrix,
    moved: (point) => (distance(point, corner) < SAME_POINT ? transformed(point, matrix) : point),
  };
}
