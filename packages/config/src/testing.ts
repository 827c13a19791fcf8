import type { ConfigClass } from './config-class.ts';
import { parseConfig } from './config-reader.ts';
import { mergeConfigs } from './tree/merge.ts';

/** The root class of a config written in a test. Its places are in `config.cpp`. */
export const configFromText = (text: string): ConfigClass => mergeConfigs([parseConfig(text)]);
