import { type Casualty, describeInjuries, MOST_ROWS, RANGES, type Unit } from '@boresight/status-monitor';
import { Dices, FileCode, FolderOpen } from 'lucide';
import type { JSX } from 'preact';
import { Icon, IconButton } from '../ui/icon.tsx';
import { Amount, Choice } from './fields.tsx';
import { chooseMedical, medical, presets } from './medical.ts';
import { PulseChart } from './pulse-chart.tsx';
import { changeSquad, changeUnit, presetOf, simulation, squad } from './squad.ts';
import { Treatments } from './treatments.tsx';

export function SimulatorPanel(): JSX.Element {
  const { units, simulation: chosen } = squad.value;
  const change = (changed: Partial<typeof chosen>): void =>
    changeSquad({ simulation: { ...chosen, ...changed } });
  return (
    <>
      <div class="scroll monitor-form">
        <p class="muted">The pulse model serves layout work. It is not the simulation of ACE or KAT.</p>
        <div class="row">
          Seed
          <Amount
            label="Seed"
            value={chosen.seed}
            range={RANGES.seed}
            onChange={(seed) => change({ seed: Math.round(seed) })}
          />
          <IconButton
            icon={Dices}
            label="Draw other injuries"
            onClick={() => change({ seed: (chosen.seed + 1) >>> 0 })}
          />
          <span class="spacer" />
          Clogging
          <Amount
            label="IV block chance coefficient"
            value={chosen.clogCoefficient}
            range={RANGES.clogCoefficient}
            onChange={(clogCoefficient) => change({ clogCoefficient })}
          />
        </div>
        {units.slice(0, MOST_ROWS).map((unit, index) => (
          <UnitCard key={index} unit={unit} index={index} />
        ))}
      </div>
      <div class="bar monitor-footer">
        <span class="clipped spacer muted" title={medical.value.name}>
          Presets: {medical.value.name}
        </span>
        <button
          type="button"
          class="button"
          title="Read presets and items from a mod's folder"
          onClick={() => chooseMedical('folder')}
        >
          <Icon of={FolderOpen} />
          Mod…
        </button>
        <button
          type="button"
          class="button"
          title="Read them from config files or a .pbo"
          onClick={() => chooseMedical('files')}
        >
          <Icon of={FileCode} />
          Files…
        </button>
      </div>
    </>
  );
}

function UnitCard({ unit: { name, casualty }, index }: { unit: Unit; index: number }): JSX.Element {
  const chosen = casualty ? (presetOf(casualty) ?? casualty.preset) : '';
  const names = new Set([...presets.value, ...(casualty ? [chosen] : [])]);
  const choose = (preset: string): void =>
    changeUnit(index, {
      casualty: preset === '' ? undefined : { time: 0, treatments: [], ...casualty, preset },
    });
  return (
    <section class="monitor-card" aria-label={`Unit ${index + 1}`}>
      <div class="row">
        <strong class="clipped spacer">{name || `Unit ${index + 1}`}</strong>
        <Choice
          label="Preset"
          value={chosen}
          choices={{ '': 'Unhurt', ...Object.fromEntries([...names].map((one) => [one, one])) }}
          onChange={choose}
        />
      </div>
      {casualty && <CasualtyDetails casualty={casualty} index={index} />}
    </section>
  );
}

function CasualtyDetails({ casualty, index }: { casualty: Casualty; index: number }): JSX.Element {
  const course = simulation.value.monitor.courses[index];
  const change = (changed: Partial<Casualty>): void =>
    changeUnit(index, { casualty: { ...casualty, ...changed } });
  if (!course)
    return <p class="is-warning">This preset is missing or broken, so the unit is shown unhurt.</p>;
  return (
    <>
      <p class="muted">{describeInjuries(course.injuries).join(', ') || 'No injuries'}</p>
      <PulseChart course={course} marks={casualty.treatments.map(({ time }) => time)} />
      <Treatments casualty={casualty} onChange={change} />
    </>
  );
}
