import type { MfdDisplay } from '@boresight/engine';
import type { Point, Vec2 } from '@boresight/parser';
import type { Plan, Shape, Subject } from '../action.ts';
import { CannotEdit } from '../cannot-edit.ts';
import { byRate, positionOf, ratesOf, shownPoint } from '../move/chains.ts';
import { difference } from '../move/part.ts';
import { classOf, elementAt, outerPath, withWrapper } from '../subject.ts';
import { freeName, insertClasses } from '../text/insert.ts';
import { bare, type NewClass, type NewValue, printNumber } from '../text/print.ts';
import { closingBrace, definitionOf } from '../text/statements.ts';
import { facesOf } from './faces.ts';

type WritePoint = (at: Vec2) => NewValue;

const DECIMALS = 4;
/** What a line gets where no group says otherwise. The game's own default, 1, is a hairline. */
const LINE_WIDTH = 3;

/** Writes a shape at the end of a group, so that it lies where it was drawn in the present state. */
export function drawShape(
  subject: Subject<MfdDisplay>,
  shape: Shape,
  into: string,
  bone: string | undefined,
): Plan {
  const whole = withWrapper(subject, into);
  let path = whole === into ? into : outerPath(whole);
  while (path !== '' && !takesShapes(subject, path)) path = outerPath(path);
  path ||= subject.display.scene.draw.path;
  const holder = classOf(subject, path);
  const hasWidth = (at: string): boolean =>
    at !== '' && (classOf(subject, at).value('width') !== undefined || hasWidth(outerPath(at)));

  const drawn = classFor(shape, pointWriter(subject, bone), subject.display.aspect().ratio);
  const width = shape.kind === 'line' && !hasWidth(path) ? LINE_WIDTH : undefined;
  const { type, ...rest } = drawn.properties!;
  const name = freeName(holder, drawn.name);
  const edit = insertClasses(holder, [{ name, properties: { type, width, ...rest } }], subject.sourceText);
  return { ways: [{ kind: 'here', names: [], edits: [edit] }], selection: [`${path}/${name}`] };
}

/** Nothing can be added to a group that a macro writes. */
function takesShapes(subject: Subject, path: string): boolean {
  if (elementAt(subject, path)?.type !== 'group') return false;
  return closingBrace(definitionOf(classOf(subject, path))).macros.length === 0;
}

function classFor(shape: Shape, write: WritePoint, aspect: number): NewClass {
  switch (shape.kind) {
    case 'line':
      return { name: shape.name, properties: { type: 'line', points: shape.points.map(write) } };
    case 'polygon': {
      const faces = facesOf([shape.points], 'nonzero');
      if (faces.length === 0) throw new CannotEdit('Those points enclose nothing.');
      return {
        name: shape.name,
        properties: { type: 'polygon', points: faces.map((face) => face.map(write)) },
      };
    }
    case 'picture':
      return {
        name: 'Picture',
        properties: { type: 'polygon', texture: shape.texture, points: [shape.points.map(write)] },
      };
    case 'text': {
      const [[x, y], { text, height }] = [shape.pos, shape];
      const [pos, right, down] = [write([x, y]), write([x + height / aspect, y]), write([x, y + height])];
      const properties = { type: 'text', source: 'static', text, sourceScale: 1, scale: 1, align: 'right' };
      return { name: 'Text', properties: { ...properties, pos, right, down } };
    }
  }
}

function pointWriter(subject: Subject<MfdDisplay>, boneName: string | undefined): WritePoint {
  const bone = boneName?.toLowerCase();
  const probe: Point = shownPoint([{ bone, offset: [0, 0], offsetBone: undefined, weight: 1 }], subject);
  const [origin, rates] = [positionOf(probe, subject), ratesOf(probe, 0, subject)];
  if (!origin || !rates) throw new CannotEdit(`The bone ${boneName} cannot carry a shape just now.`);
  return (at) => {
    const offset = rates.map((rate) => bare(printNumber(byRate(rate, difference(at, origin)), DECIMALS)));
    return boneName === undefined ? [offset, 1] : [boneName, offset, 1];
  };
}
