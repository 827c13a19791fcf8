import type { Severity } from '@boresight/base';
import { useSignal } from '@preact/signals';
import { CircleCheck } from 'lucide';
import type { JSX } from 'preact';
import { Busy, Empty } from '../ui/empty.tsx';
import { Icon } from '../ui/icon.tsx';
import { matches, SearchBox } from '../ui/search-box.tsx';
import { ProblemView, SEVERITY_ICONS } from './problem-view.tsx';
import { problems } from './problems.ts';

const SEVERITIES: readonly Severity[] = ['error', 'warning', 'note'];
const MOST_LISTED = 200;
const FEWEST_TO_FILTER = 6;

export function ProblemsPanel(): JSX.Element {
  const query = useSignal('');
  const all = problems.value;
  if (!all) return <Busy>Checking</Busy>;
  if (all.length === 0) return <Empty icon={CircleCheck} title="No problems" />;

  const found = all.filter(({ message, code, severity, location }) =>
    matches(query.value, [message, code, severity, location?.file].join(' ')),
  );
  return (
    <>
      {(all.length >= FEWEST_TO_FILTER || query.value) && (
        <div class="bar">
          <SearchBox label="Filter by message, code or file" query={query} />
        </div>
      )}
      <ul class="scroll problems">
        {found.slice(0, MOST_LISTED).map((problem, at) => (
          <li key={at}>
            <ProblemView problem={problem} />
          </li>
        ))}
        {found.length > MOST_LISTED && (
          <li class="muted">{found.length - MOST_LISTED} more. Filter to see them.</li>
        )}
        {found.length === 0 && <li class="muted">No problem matches.</li>}
      </ul>
    </>
  );
}

export function ProblemCounts(): JSX.Element {
  const countOf = (level: Severity): number =>
    problems.value?.filter(({ severity }) => severity === level).length ?? 0;
  return (
    <>
      {SEVERITIES.filter(countOf).map((severity) => (
        <span key={severity} class={`problem-count is-${severity}`} title={`${severity}s`}>
          <Icon of={SEVERITY_ICONS[severity]} size={12} />
          {countOf(severity)}
        </span>
      ))}
    </>
  );
}
