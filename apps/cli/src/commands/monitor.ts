import type { Command } from 'commander';
import type { MonitorOptions } from '../draw-monitor.ts';
import { numberBetween, repeated } from '../options/parsers.ts';
import { withPictureOptions } from '../options/picture-options.ts';
import { withProjectOptions } from '../options/project-options.ts';
import { LATEST_TIME_SECONDS } from '../options/shot-options.ts';

export function addMonitorCommand(program: Command): void {
  const command = program
    .command('monitor')
    .description('draw the AFL status monitor for a squad')
    .optionsGroup('What to draw:')
    .option('--squad <file>', 'the units and the settings, as JSON (default: a sample squad)')
    .option('--layout <file>', 'a config with a `class MFD`, or a built-in layout: pills (default) or cards')
    .option('--surface <name>', 'which surface of the layout, with all its layers', repeated)
    .option('--display <name>', 'which display of the layout; repeat it to overlap', repeated)
    .option('--config <path>', "the mod or config with the squad's items and presets (default: examples)")
    .option('--time <seconds>', 'the moment to draw', numberBetween(0, LATEST_TIME_SECONDS))
    .action(async (options: MonitorOptions) => {
      const { drawMonitor } = await import('../draw-monitor.ts');
      await drawMonitor(options);
    });
  withProjectOptions(withPictureOptions(command));
}
