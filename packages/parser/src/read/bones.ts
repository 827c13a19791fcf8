import type { Bone, LinearBone, SourceRef } from '../scene.ts';
import {
  AIM,
  BONE,
  FIXED,
  HORIZON,
  ILS,
  LIMIT,
  LINEAR,
  NORMALIZED,
  ROTATIONAL,
  TRAVEL,
  VECTOR,
} from '../spec/bones.ts';
import { unknownType } from './faults.ts';
import type { Fields } from './fields.ts';
import { readProjection, readReading, readSource } from './reading.ts';

/** Absent when its type is missing or unknown. */
export function readBone(fields: Fields, path: string): Bone | undefined {
  const written = fields.text(BONE.type);
  if (written === undefined) return undefined;
  const type = written.trim().toLowerCase();
  switch (type) {
    case 'fixed':
      return { type, path, pos: fields.pair(FIXED.pos) };
    case 'linear':
      return {
        type,
        path,
        ...readTravel(fields),
        minPos: fields.pair(LINEAR.minPos),
        maxPos: fields.pair(LINEAR.maxPos),
      };
    case 'rotational':
      return {
        type,
        path,
        ...readTravel(fields),
        minAngle: fields.number(ROTATIONAL.minAngle),
        maxAngle: fields.number(ROTATIONAL.maxAngle),
        center: fields.pair(ROTATIONAL.center),
        aspectRatio: fields.number(ROTATIONAL.aspectRatio),
      };
    case 'vector':
      return readVectorBone(fields, path, readSource(fields, VECTOR.source));
    case 'turret':
    case 'turrettoview':
      return readVectorBone(fields, path, { name: type });
    case 'horizon':
    case 'horizontoview':
      return { type, path, angle: fields.number(HORIZON.angle), ...readProjection(fields) };
    case 'ils':
      return { type, path, pos0: fields.pair(ILS.pos0), pos3: fields.pair(ILS.pos3) };
    case 'limit':
      return { type, path, limits: fields.box(LIMIT.limits) };
    case 'normalizedorsmaller':
      return {
        type,
        path,
        limit: fields.number(NORMALIZED.limit),
        aspectRatio: fields.number(NORMALIZED.aspectRatio),
      };
    default:
      fields.report(unknownType(fields.value(BONE.type)!, written, 'bone'));
      return undefined;
  }
}

const readTravel = (fields: Fields): Pick<LinearBone, 'reading' | 'min' | 'max'> => ({
  reading: readReading(fields, TRAVEL.source, fields.number(TRAVEL.sourceModulo)),
  min: fields.number(TRAVEL.min),
  max: fields.number(TRAVEL.max),
});

const readVectorBone = (fields: Fields, path: string, source: SourceRef | undefined): Bone => ({
  type: 'vector',
  path,
  source,
  ...readProjection(fields),
  refreshSeconds: fields.number(AIM.refreshRate),
  isSpherical: fields.option(AIM.projection) === 0,
});
