import { PARTS, type Part, type PartValues, sampleOfPart } from '@boresight/language/parts';
import { signal } from '@preact/signals';
import { Import, Plus, Shapes, X } from 'lucide';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { SampleThumbnail } from '../finder/sample-thumbnail.tsx';
import { chooseFiles } from '../ui/choose-files.ts';
import { Empty } from '../ui/empty.tsx';
import { Icon, IconButton } from '../ui/icon.tsx';
import { DestinationField, SettingField } from './fields.tsx';
import type { Palette } from './palette.ts';
import { askToImport } from './svg-dialog.tsx';
import './palette.css';

interface PartProps {
  readonly palette: Palette;
  readonly part: Part;
}

const THUMBNAIL_SIDE = 130;
const NO_VALUES: PartValues = {};

const openPart = signal<Part | undefined>(undefined);
/** By the part's name. They last while the page does, so that a second dial can match the first. */
const valuesByPart = signal<Readonly<Record<string, PartValues>>>({});

const valuesOf = ({ name }: Part): PartValues => valuesByPart.value[name] ?? NO_VALUES;

const addPart = (palette: Palette, part: Part, more: PartValues = {}): Promise<void> =>
  palette.add({ part: part.name, values: { ...valuesOf(part), ...more } });

export function PartsPanel({ palette }: { palette: Palette }): JSX.Element {
  if (!palette.destination.value) {
    return (
      <Empty icon={Shapes} title="Parts are for a HUD or a screen">
        <p>An overlay or a dialog is made of controls instead.</p>
      </Empty>
    );
  }
  return (
    <div class="column palette">
      <div class="palette-top">
        <DestinationField palette={palette} />
        <button type="button" class="button" onClick={() => chooseSvg(palette)}>
          <Icon of={Import} />
          Import SVG…
        </button>
      </div>
      <ul class="scroll parts">
        {PARTS.map((part) => (
          <Tile key={part.name} palette={palette} part={part} />
        ))}
      </ul>
      {openPart.value && <PartSettings palette={palette} part={openPart.value} />}
    </div>
  );
}

async function chooseSvg(palette: Palette): Promise<void> {
  const [file] = await chooseFiles({ accept: '.svg' });
  if (file) await askToImport(palette, file);
}

function Tile({ palette, part }: PartProps): JSX.Element {
  const values = valuesOf(part);
  const { text, set } = useMemo(() => sampleOfPart(part, values), [part, values]);
  return (
    <li>
      <button
        type="button"
        class="part"
        title={`${part.summary} Drag it on to the display, or click for its settings.`}
        aria-pressed={openPart.value === part}
        draggable
        onDragStart={(event) => dragToView(palette, part, event)}
        onClick={() => (openPart.value = part)}
      >
        <SampleThumbnail source={text} set={set} side={THUMBNAIL_SIDE} />
        {part.title}
      </button>
      <IconButton icon={Plus} label={`Add ${part.title}`} onClick={() => addPart(palette, part)} />
    </li>
  );
}

/** A part that lies on the world has no place of its own, and ignores where it is dropped. */
function dragToView(palette: Palette, part: Part, { currentTarget, dataTransfer }: DragEvent): void {
  dataTransfer!.setData('application/x-boresight-part', part.name);
  const ended = new AbortController();
  const { signal } = ended;
  const drop = (event: DragEvent): void => {
    const place = palette.placeOfDrop(event);
    if (place) void addPart(palette, part, { ...place });
  };
  addEventListener('dragover', (event) => palette.placeOfDrop(event) && event.preventDefault(), { signal });
  addEventListener('drop', drop, { signal });
  currentTarget!.addEventListener('dragend', () => ended.abort(), { signal });
}

function PartSettings({ palette, part }: PartProps): JSX.Element {
  const values = valuesOf(part);
  const change = (key: string, value: number | string): void => {
    valuesByPart.value = { ...valuesByPart.value, [part.name]: { ...values, [key]: value } };
  };
  return (
    <section class="part-settings" aria-label={`Settings of ${part.title}`}>
      <header class="row">
        <strong class="spacer">{part.title}</strong>
        <IconButton icon={X} label="Close the settings" onClick={() => (openPart.value = undefined)} />
      </header>
      {Object.entries(part.settings).map(([key, setting]) => (
        <SettingField
          key={part.name + key}
          setting={setting}
          value={values[key]}
          onChange={(value) => change(key, value)}
        />
      ))}
      <button type="button" class="button primary" onClick={() => addPart(palette, part)}>
        Add to the display
      </button>
    </section>
  );
}
