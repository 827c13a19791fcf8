import type { Location, Severity } from '@boresight/base';
import { CircleX, type IconNode, Info, TriangleAlert } from 'lucide';
import type { JSX } from 'preact';
import { PlaceLink } from '../code/place-link.tsx';
import { Icon } from '../ui/icon.tsx';
import type { Problem } from '../worker/protocol.ts';
import './problems.css';

export const SEVERITY_ICONS: Readonly<Record<Severity, IconNode>> = {
  error: CircleX,
  warning: TriangleAlert,
  note: Info,
};

/** One fault, as a compiler gives it: the message, the line, the macros that it came through, and a way out. */
export function ProblemView({ problem }: { problem: Problem }): JSX.Element {
  const { severity, message, code, help, location, sourceLine } = problem;
  return (
    <div class="problem">
      <span class={`is-${severity}`} role="img" aria-label={severity}>
        <Icon of={SEVERITY_ICONS[severity]} />
      </span>
      <div>
        <p class="problem-head">
          <span>{message}</span>
          {location && <PlaceLink place={location} />}
          <code>{code}</code>
        </p>
        {location && sourceLine?.trim() && <SourceLine text={sourceLine} location={location} />}
        {location && <MacroTrail location={location} />}
        {help && <p class="muted">{help}</p>}
      </div>
    </div>
  );
}

function SourceLine({ text, location }: { text: string; location: Location }): JSX.Element {
  const start = location.column - 1;
  const end = start + Math.max(1, location.length);
  return (
    <pre class="source-line">
      {text.slice(0, start).trimStart()}
      <mark>{text.slice(start, end) || ' '}</mark>
      {text.slice(end)}
    </pre>
  );
}

export function MacroTrail({ location }: { location: Location }): JSX.Element {
  return (
    <ol class="muted">
      {location.macros.map((step, at) => (
        <li key={at}>
          in <code>{step.name}</code> at <PlaceLink place={step} />
        </li>
      ))}
    </ol>
  );
}
