export { writeBinarisedConfig } from './write-config.ts';
export { writeFxy } from './write-fxy.ts';
export { type FaceToWrite, writeLods, writeMlod } from './write-mlod.ts';
export { writeOdol } from './write-odol.ts';
export { writePaa, writePaaLevels } from './write-paa.ts';
export { sourceOf, writePbo } from './write-pbo.ts';
export { writeRtm } from './write-rtm.ts';
export { writeBinarisedStringtable } from './write-stringtable.ts';
export { write8wvr, writeAsc } from './write-terrain.ts';
