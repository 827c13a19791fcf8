export { writeBinarisedConfig } from './write-config.ts';
export { writeFxy } from './write-fxy.ts';
export { writeMlod } from './write-mlod.ts';
export { writePaa, writePaaLevels } from './write-paa.ts';
export { sourceOf, writePbo } from './write-pbo.ts';
export { writePng } from './write-png.ts';
export { writeBinarisedStringtable } from './write-stringtable.ts';
