import type { Command } from 'commander';
import { numberBetween } from './parsers.ts';

export interface PictureOptions {
  readonly output: string;
  readonly size?: string;
  readonly background?: string;
  readonly brightness?: number;
  readonly fps?: number;
  readonly duration?: number;
}

/** The options that say what kind of file to write. */
export function withPictureOptions(command: Command): Command {
  return command
    .optionsGroup('The picture:')
    .requiredOption('-o, --output <file>', '.png, .svg or .json; .apng or .gif to animate; - prints the JSON')
    .option('--size <n|WxH>', 'the longer side in pixels, or both sides (default: 1024; 512 to animate)')
    .option('--background <colour>', 'a CSS colour, or transparent (default: black)')
    .option('--brightness <gain>', 'multiplies the light of an MFD (default: 1)', numberBetween(0, 100))
    .option('--fps <n>', 'frames a second of an animation (default: 20)', numberBetween(1, 50))
    .option('--duration <seconds>', "of an animation (default: the scenario's)", numberBetween(0.02, 600));
}
