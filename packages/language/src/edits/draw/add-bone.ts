import type { MfdDisplay } from '@boresight/engine';
import type { Plan, Subject } from '../action.ts';
import { CannotEdit } from '../cannot-edit.ts';
import { freeName, insertClasses } from '../text/insert.ts';
import type { NewClass } from '../text/print.ts';

/** Bones that work as they are, and are then tuned in the inspector. */
function startingPoints({ display }: Subject<MfdDisplay>): Record<string, NewClass> {
  const optics = display.optics() ?? { pos0: [0.5, 0.5], pos10: [0.75, 0.75] };
  const travel = { source: 'speed', sourceScale: 1, min: 0, max: 200 };
  const turn = { center: [0.5, 0.5], minAngle: -135, maxAngle: 135, aspectRatio: display.aspect().ratio };
  return {
    fixed: { name: 'Anchor', properties: { pos: [0.5, 0.5] } },
    linear: { name: 'Slider', properties: { ...travel, minPos: [0.5, 0.3], maxPos: [0.5, 0.7] } },
    rotational: { name: 'Needle', properties: { ...travel, ...turn } },
    vector: {
      name: 'Direction',
      properties: { source: display.kind === 'helmet' ? 'velocityToView' : 'velocity', ...optics },
    },
  };
}

export function addBone(subject: Subject<MfdDisplay>, type: string): Plan {
  const { display, sourceText } = subject;
  const start = startingPoints(subject)[type];
  if (!start) throw new CannotEdit(`A bone of type ${type} is written in the code.`);
  const bones = display.configClass.child('Bones');
  const bone = { name: freeName(bones, start.name), properties: { type, ...start.properties } };
  const edit = bones
    ? insertClasses(bones, [bone], sourceText)
    : insertClasses(display.configClass, [{ name: 'Bones', classes: [bone] }], sourceText);
  return {
    ways: [{ kind: 'here', names: [], edits: [edit] }],
    selection: [`${bones?.name ?? 'Bones'}/${bone.name}`],
  };
}
