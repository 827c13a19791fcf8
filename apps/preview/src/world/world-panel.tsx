import { CONDITIONS } from '@boresight/display';
import { VISIONS } from '@boresight/graphics';
import { useComputed } from '@preact/signals';
import { FolderOpen } from 'lucide';
import type { JSX } from 'preact';
import { contents, shownPath } from '../project/project.ts';
import { pin, unpin, valueIn, view } from '../state/view.ts';
import { chooseFiles } from '../ui/choose-files.ts';
import { IconButton } from '../ui/icon.tsx';
import { chart } from './map-state.ts';
import { isReadingTerrain, openedTerrain, openTerrain, TERRAIN_EXTENSIONS } from './open-terrain.ts';
import { WorldMap } from './world-map.tsx';
import './world.css';

/** Values with their labels. The first is the default. */
type Choices = readonly (readonly [value: string, label: string])[];

const CONDITION_LABELS: Readonly<Record<(typeof CONDITIONS)[number], string>> = {
  noon: 'Noon',
  'low-sun': 'Low sun ahead',
  'bright-cloud': 'Bright cloud',
  snow: 'Snow',
  desert: 'Desert',
  dusk: 'Dusk',
  'night-vision': 'Night vision',
  thermal: 'Thermal',
};
const BUILT_IN_LABELS = new Map([
  ['generated', 'Generated island'],
  ['flat', 'Level plain'],
]);

export function WorldPanel(): JSX.Element {
  return (
    <div class="scroll">
      <div class="form world">
        <TerrainChoice />
        <WorldMap />
        <Position />
        <p class="muted">Drag a marker to place it. With Shift, the aircraft takes the others along.</p>
        <KeyChoice
          label="Conditions"
          stateKey="conditions"
          choices={CONDITIONS.map((name) => [name, CONDITION_LABELS[name]])}
        />
        <KeyChoice
          label="Vision"
          stateKey="vision"
          choices={Object.entries(VISIONS).map(([name, { title }]) => [name, title])}
        />
        <p class="muted">These two show in the cockpit view.</p>
      </div>
    </div>
  );
}

const optionsOf = (choices: Choices): JSX.Element[] =>
  choices.map(([value, label]) => (
    <option key={value} value={value}>
      {label}
    </option>
  ));

async function chooseTerrainFile(): Promise<void> {
  const [file] = await chooseFiles({ accept: TERRAIN_EXTENSIONS.join() });
  if (file) await openTerrain(file);
}

function TerrainChoice(): JSX.Element {
  const labelOf = (name: string): string => BUILT_IN_LABELS.get(name) ?? shownPath(name);
  const own = contents.value?.terrain;
  const names = new Set([...BUILT_IN_LABELS.keys(), openedTerrain.value, view.terrain.value]);
  const named: Choices = [...names].flatMap((name) => (name === undefined ? [] : [[name, labelOf(name)]]));
  return (
    <div class="field">
      <span>Terrain</span>
      <span class="row">
        <select
          class="spacer"
          aria-label="Terrain"
          value={view.terrain.value ?? ''}
          onChange={({ currentTarget }) => (view.terrain.value = currentTarget.value || undefined)}
        >
          {optionsOf([
            ['', own === undefined ? 'Automatic' : `${labelOf(own).split('/').at(-1)} (default)`],
            ...named,
          ])}
        </select>
        {isReadingTerrain.value ? (
          <span class="spinner" role="status" aria-label="Reading the terrain" />
        ) : (
          <IconButton icon={FolderOpen} label="Open a .wrp, .asc or .xyz" onClick={chooseTerrainFile} />
        )}
      </span>
    </div>
  );
}

function Position(): JSX.Element {
  const text = useComputed(() => {
    if (!chart.value) return '';
    const { aircraft, groundElevation } = chart.value;
    return `${Math.round(aircraft.x)} E, ${Math.round(aircraft.y)} N; ground at ${Math.round(groundElevation)} m`;
  });
  return <code class="clipped">{text}</code>;
}

function KeyChoice({
  label,
  stateKey,
  choices,
}: {
  label: string;
  stateKey: string;
  choices: Choices;
}): JSX.Element {
  const initial = choices[0]![0];
  const chosen = useComputed(() => String(valueIn(view.set.value, stateKey) ?? initial).toLowerCase());
  return (
    <div class="field">
      <span>{label}</span>
      <select
        aria-label={label}
        value={chosen.value}
        onChange={({ currentTarget: { value } }) =>
          value === initial ? unpin(stateKey) : pin({ [stateKey]: value })
        }
      >
        {optionsOf(choices)}
      </select>
    </div>
  );
}
