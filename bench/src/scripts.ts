import { existsSync } from 'node:fs';
import { type RunOptions, ScriptRun, TICK_SECONDS } from '@boresight/scripts';
import { WorkspaceLoader } from '@boresight/workspace';
import { nodeFileSystem } from '@boresight/workspace/node';
import { checkout } from '../../testing/test-data.ts';
import { median, round } from './measure.ts';

const MOD = checkout('ah-64d-2024/@AH-64D Apache Longbow');
const ROUNDS = 7;
const TICKS_PER_ROUND = 300;
/** The first rounds pay for compiling the interpreter. */
const WARM_UP_ROUNDS = 2;
const NO_FONTS: RunOptions['gui'] = {
  textWidth: () => 0,
  textureSize: () => undefined,
  readFile: () => undefined,
};

/** The usual work of a HUD's script: calls with parameters, variables, arithmetic, branches, arrays and texts. */
const MIXED_CODE = `
  private _scale = { params ["_value", "_least", "_most"]; (_value - _least) / (_most - _least) max 0 min 1 };
  private _rows = [];
  for "_i" from 1 to 50000 do {
    private _share = [_i % 120, 10, player getVariable ["most", 100]] call _scale;
    if (_share > 0.5 && { _i % 2 == 0 }) then { _rows set [_i % 8, format ["%1%%", round (_share * 100)]] } else { total = _share + count _rows };
  }`;

/** Run in a process of its own, bundled as the command is, so that the boot is a cold one. */
export function measureScripts(): string[] {
  if (!existsSync(MOD)) return [`skipped: there is no checkout at ${MOD}`];
  const workspace = new WorkspaceLoader(nodeFileSystem, MOD, { game: false }).load();
  const vehicle = workspace.config.child('CfgVehicles')?.child('fza_ah64d_b2e');
  const situation = { set: { speed: 0, altitudeAGL: 0 } };
  const startMs = performance.now();
  const run = new ScriptRun({
    workspace,
    gui: NO_FONTS,
    vehicle,
    situation,
    holds: { fza_systems_acBusOn: 'true' },
  });
  const bootMs = performance.now() - startMs;

  const timed = (work: () => void): { readonly milliseconds: number; readonly steps: number } => {
    const rounds = Array.from({ length: ROUNDS }, () => {
      const [beforeMs, before] = [performance.now(), run.steps];
      work();
      return { milliseconds: performance.now() - beforeMs, steps: run.steps - before };
    }).slice(WARM_UP_ROUNDS);
    return { milliseconds: median(rounds.map(({ milliseconds }) => milliseconds)), steps: rounds[0]!.steps };
  };
  const ticks = timed(() => run.advanceTo(run.timeSeconds + TICKS_PER_ROUND * TICK_SECONDS));
  const mixed = timed(() => run.evaluate(MIXED_CODE));
  const rate = ({ steps, milliseconds }: typeof ticks): string =>
    `${round(steps / milliseconds / 1000)} million steps a second`;
  return [
    `the boot of the 2024 AH-64D, after its config: ${round(bootMs)} ms`,
    `a tick with both screens on: ${round(ticks.milliseconds / TICKS_PER_ROUND)} ms, ${Math.round(ticks.steps / TICKS_PER_ROUND)} steps, ${rate(ticks)}`,
    `a loop of mixed code: ${rate(mixed)}`,
  ];
}
