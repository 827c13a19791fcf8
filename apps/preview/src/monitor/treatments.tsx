import { type BodyPart, type Casualty, type Fluid, RANGES, type Treatment } from '@boresight/status-monitor';
import { Plus, X } from 'lucide';
import type { JSX } from 'preact';
import { IconButton } from '../ui/icon.tsx';
import { timeSeconds } from './clock.ts';
import { Amount, Choice } from './fields.tsx';
import { without } from './squad.ts';

const KINDS: Readonly<Record<Treatment['kind'], string>> = {
  bandage: 'Bandage',
  vacuum: 'Vacuum',
  iv: 'IV',
  io: 'IO',
  neckTourniquet: 'Neck tourniquet',
};
const PARTS: Readonly<Record<BodyPart, string>> = {
  head: 'Head',
  torso: 'Torso',
  leftArm: 'Left arm',
  rightArm: 'Right arm',
  leftLeg: 'Left leg',
  rightLeg: 'Right leg',
};
const FLUIDS: Readonly<Record<Fluid, string>> = { saline: 'Saline', plasma: 'Plasma', blood: 'Blood' };

interface TreatmentsProps {
  readonly casualty: Casualty;
  readonly onChange: (change: Partial<Casualty>) => void;
}

/** A casualty's timeline: the hit, then what is done about it. */
export function Treatments({ casualty: { time, treatments }, onChange }: TreatmentsProps): JSX.Element {
  function add(): void {
    const now = Math.min(Math.max(time, Math.round(timeSeconds.peek())), RANGES.time[1]);
    onChange({ treatments: [...treatments, { kind: 'bandage', time: now, part: 'torso' }] });
  }

  return (
    <div class="monitor-timeline">
      <div class="row">
        <Amount
          label="Time of the hit"
          unit="s"
          value={time}
          range={RANGES.time}
          onChange={(at) => onChange({ time: at })}
        />
        <span class="spacer">Hit</span>
        <IconButton icon={Plus} label="Add a treatment, now" onClick={add} />
      </div>
      {treatments.map((treatment, index) => (
        <div key={index} class="row">
          <TreatmentFields
            treatment={treatment}
            onChange={(changed) =>
              onChange({ treatments: treatments.map((one, at) => (at === index ? changed : one)) })
            }
          />
          <IconButton
            icon={X}
            label="Remove the treatment"
            onClick={() => onChange({ treatments: without(treatments, index) })}
          />
        </div>
      ))}
    </div>
  );
}

function TreatmentFields(props: {
  treatment: Treatment;
  onChange: (changed: Treatment) => void;
}): JSX.Element {
  const { treatment, onChange } = props;
  return (
    <>
      <Amount
        label="Time of the treatment"
        unit="s"
        value={treatment.time}
        range={RANGES.time}
        onChange={(time) => onChange({ ...treatment, time })}
      />
      <Choice
        label="Treatment"
        value={treatment.kind}
        choices={KINDS}
        onChange={(kind) => onChange(asKind(treatment, kind))}
      />
      {'part' in treatment && (
        <Choice
          label="Body part"
          value={treatment.part}
          choices={PARTS}
          onChange={(part) => onChange({ ...treatment, part })}
        />
      )}
      {'fluid' in treatment && (
        <>
          <Choice
            label="Fluid"
            value={treatment.fluid}
            choices={FLUIDS}
            onChange={(fluid) => onChange({ ...treatment, fluid })}
          />
          <Amount
            label="Millilitres"
            value={treatment.volume}
            range={RANGES.volume}
            onChange={(volume) => onChange({ ...treatment, volume })}
          />
        </>
      )}
    </>
  );
}

/** Keeps what the two kinds have in common. */
function asKind(old: Treatment, kind: Treatment['kind']): Treatment {
  const { time } = old;
  if (kind === 'neckTourniquet') return { kind, time };
  if (kind === 'iv' || kind === 'io')
    return 'fluid' in old ? { ...old, kind } : { kind, time, fluid: 'saline', volume: 1000 };
  return 'part' in old ? { ...old, kind } : { kind, time, part: 'torso' };
}
