import type { Command } from 'commander';
import { addCheckCommand } from './check.ts';
import { addDiffCommand } from './diff.ts';
import { addDumpCommand } from './dump.ts';
import { addImportCommand } from './import.ts';
import { addInitCommand } from './init.ts';
import { addListCommand } from './list.ts';
import { addLspCommand } from './lsp.ts';
import { addMergeReportsCommand } from './merge-reports.ts';
import { addMonitorCommand } from './monitor.ts';
import { addNewCommand } from './new.ts';
import { addPreprocessCommand } from './preprocess.ts';
import { addPreviewCommand } from './preview.ts';
import { addProfileCommand } from './profile.ts';
import { addRecordCommand } from './record.ts';
import { addRenderCommand } from './render.ts';
import { addRunCommand } from './run.ts';
import { addTerrainCommand } from './terrain.ts';
import { addTestCommand } from './test.ts';

/** In the order of `--help`. A command imports what is heavy only when it runs. */
export const COMMANDS: readonly ((program: Command) => void)[] = [
  addPreviewCommand,
  addNewCommand,
  addImportCommand,
  addListCommand,
  addRenderCommand,
  addRunCommand,
  addCheckCommand,
  addTestCommand,
  addDiffCommand,
  addMergeReportsCommand,
  addInitCommand,
  addProfileCommand,
  addRecordCommand,
  addMonitorCommand,
  addTerrainCommand,
  addPreprocessCommand,
  addDumpCommand,
  addLspCommand,
];
