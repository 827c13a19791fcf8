// Measures one run of the mod that its argument names, and prints the figures as JSON.
import { type RunOptions, ScriptRun, TICK_SECONDS } from '@boresight/scripts';
import { WorkspaceLoader } from '@boresight/workspace';
import { nodeFileSystem } from '@boresight/workspace/node';
import { type Figure, figure, median } from './figures.ts';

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

const workspace = new WorkspaceLoader(nodeFileSystem, process.argv[2]!, { game: false }).load();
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

function timed(work: () => void): { readonly milliseconds: number; readonly millionsOfSteps: number } {
  const rounds = Array.from({ length: ROUNDS }, () => {
    const [beforeMs, before] = [performance.now(), run.steps];
    work();
    return { milliseconds: performance.now() - beforeMs, millionsOfSteps: (run.steps - before) / 1e6 };
  }).slice(WARM_UP_ROUNDS);
  return { ...rounds[0]!, milliseconds: median(rounds.map(({ milliseconds }) => milliseconds)) };
}

const ticks = timed(() => run.advanceTo(run.timeSeconds + TICKS_PER_ROUND * TICK_SECONDS));
const mixed = timed(() => run.evaluate(MIXED_CODE));
const rate = (label: string, { millionsOfSteps, milliseconds }: typeof ticks): Figure =>
  figure(label, (1000 * millionsOfSteps) / milliseconds, 'million steps a second');
console.log(
  JSON.stringify([
    figure('The boot of the 2024 AH-64D, after its config', bootMs, 'ms'),
    figure('A tick of it, with both screens on', ticks.milliseconds / TICKS_PER_ROUND, 'ms'),
    rate('The speed of those ticks', ticks),
    rate('A loop of calls, arithmetic and texts', mixed),
  ]),
);
