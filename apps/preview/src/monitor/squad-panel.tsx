import { MOST_ROWS, RANGES, type Unit } from '@boresight/status-monitor';
import { Download, FolderOpen, Plus, RotateCcw, X } from 'lucide';
import type { JSX } from 'preact';
import { closeDialog, openDialog } from '../ui/dialog.tsx';
import { Icon, IconButton } from '../ui/icon.tsx';
import { Amount, Choice } from './fields.tsx';
import { items } from './medical.ts';
import { changeSquad, changeUnit, SAMPLE_SQUAD, setSquad, squad, without } from './squad.ts';
import { openSquad, saveSquad } from './squad-file.ts';

const ITEMS_KEY = 'items:';

export function SquadPanel(): JSX.Element {
  const { units } = squad.value;
  const add = (): void =>
    changeSquad({ units: [...units, { name: `Unit ${units.length + 1}`, heartRate: 80, distance: 10 }] });
  return (
    <>
      <div class="scroll monitor-form">
        <div class="field">
          <span>Monitor</span>
          <MonitorChoice />
        </div>
        <div class="monitor-units">
          <div class="heading">
            <span />
            <span>Name</span>
            <span>Pulse</span>
            <span>Metres</span>
          </div>
          {units.map((unit, index) => (
            <UnitRow key={index} unit={unit} index={index} />
          ))}
        </div>
        <button type="button" class="button" disabled={units.length >= MOST_ROWS} onClick={add}>
          <Icon of={Plus} />
          Add a unit
        </button>
        <p class="muted">
          The monitor has {MOST_ROWS} rows. A unit with a green number is a casualty: once it is hit, the
          simulator drives its pulse.
        </p>
      </div>
      <div class="bar monitor-footer">
        <button type="button" class="button" onClick={openSquad}>
          <Icon of={FolderOpen} />
          Open a squad…
        </button>
        <button type="button" class="button" title="A file for boresight monitor --squad" onClick={saveSquad}>
          <Icon of={Download} />
          Save the squad
        </button>
        <span class="spacer" />
        <IconButton icon={RotateCcw} label="Start again from the sample squad" onClick={askToReset} />
      </div>
    </>
  );
}

/** A variant by name, or whatever the carried items make it. */
function MonitorChoice(): JSX.Element {
  const { variant = 'regular', items: carried } = squad.value;
  const loads = [...items.value.map((item) => [item]), ...(carried ? [carried] : [])];
  const byKey = new Map(loads.map((load) => [ITEMS_KEY + load.join(), load]));
  const choices = {
    regular: 'Regular: pulse',
    tl: 'TL: distance',
    ...Object.fromEntries([...byKey].map(([key, load]) => [key, `Carrying ${load.join(', ') || 'nothing'}`])),
  };
  const choose = (key: string): void =>
    changeSquad({ items: byKey.get(key), variant: key === 'regular' || key === 'tl' ? key : undefined });
  return (
    <Choice
      label="Monitor"
      value={carried ? ITEMS_KEY + carried.join() : variant}
      choices={choices}
      onChange={choose}
    />
  );
}

function UnitRow({ unit, index }: { unit: Unit; index: number }): JSX.Element {
  const number = index + 1;
  return (
    <div>
      <span class={unit.casualty ? 'monitor-number is-casualty' : 'monitor-number'}>{number}</span>
      <input
        aria-label={`Name of unit ${number}`}
        value={unit.name}
        onInput={({ currentTarget }) => changeUnit(index, { name: currentTarget.value })}
      />
      <Amount
        label={`Pulse of unit ${number}`}
        value={unit.heartRate}
        range={RANGES.heartRate}
        onChange={(heartRate) => changeUnit(index, { heartRate })}
      />
      <Amount
        label={`Distance of unit ${number}`}
        value={unit.distance}
        range={RANGES.distance}
        onChange={(distance) => changeUnit(index, { distance })}
      />
      <IconButton
        icon={X}
        label={`Remove unit ${number}`}
        onClick={() => changeSquad({ units: without(squad.value.units, index) })}
      />
    </div>
  );
}

function askToReset(): void {
  function reset(): void {
    setSquad(SAMPLE_SQUAD);
    closeDialog();
  }
  openDialog(
    'Start again?',
    <div class="form">
      <p>The sample squad replaces your units, casualties and settings.</p>
      <div class="row">
        <span class="spacer" />
        <button type="button" class="button" onClick={closeDialog}>
          Cancel
        </button>
        <button type="button" class="button primary" onClick={reset}>
          Replace them
        </button>
      </div>
    </div>,
  );
}
