import type { Command } from 'commander';
import { addDumpCommand } from './dump.ts';
import { addListCommand } from './list.ts';
import { addPreprocessCommand } from './preprocess.ts';
import { addPreviewCommand } from './preview.ts';
import { addRenderCommand } from './render.ts';

/** In the order of `--help`. A command imports what is heavy only when it runs. */
export const COMMANDS: readonly ((program: Command) => void)[] = [
  addPreviewCommand,
  addListCommand,
  addRenderCommand,
  addPreprocessCommand,
  addDumpCommand,
];
