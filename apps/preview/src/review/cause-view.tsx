import { counted } from '@boresight/base';
import type { ReviewedCase, ReviewedCause } from '@boresight/workspace/review-protocol';
import { Check, ChevronLeft, ChevronRight, X } from 'lucide';
import type { JSX } from 'preact';
import { PlaceLink } from '../code/place-link.tsx';
import { stored } from '../state/stored.ts';
import { Icon, IconButton } from '../ui/icon.tsx';
import { accept, caseAt, isComparing, isRejected, pictureUrl, stepCase, toggleRejected } from './review.ts';

const MOST_LINES = 100;
const VIEWS = { side: 'Side by side', blink: 'Blink', difference: 'Difference' } as const;
const ROLES = ['before', 'after', 'difference'] as const;

const chosenView = stored<string>('review.view', 'side');

export function CauseView({ cause }: { cause: ReviewedCause }): JSX.Element {
  const { title, cases, lines, outcome, canBeAccepted } = cause;
  const shown = cases[caseAt.value] ?? cases[0]!;
  return (
    <section class="column" aria-label="Cause">
      <div class="bar dock-bar review-head">
        <h2 class="clipped spacer" title={title}>
          {title}
        </h2>
        <button
          type="button"
          class="button"
          title="Leave the baselines as they are (R)"
          aria-pressed={isRejected(cause)}
          onClick={toggleRejected}
        >
          <Icon of={X} />
          Reject
        </button>
        <button
          type="button"
          class="button primary"
          title={`${outcome === 'stale' ? 'Remove' : 'Write'} the baselines of this cause alone (A)`}
          disabled={!canBeAccepted || isComparing.value}
          onClick={accept}
        >
          <Icon of={Check} />
          Accept {counted(cases.length, 'case')}
        </button>
      </div>
      <CaseBar shown={shown} count={cases.length} />
      <Pictures shown={shown} />
      <ul class="review-lines">
        {lines.slice(0, MOST_LINES).map(({ text, place }, at) => (
          <li key={at}>
            {place && <PlaceLink place={place} />} {text}
          </li>
        ))}
        {lines.length > MOST_LINES && <li class="muted">and {lines.length - MOST_LINES} more</li>}
      </ul>
    </section>
  );
}

function CaseBar({ shown, count }: { shown: ReviewedCase; count: number }): JSX.Element {
  const { name, differingPixels, region } = shown;
  return (
    <div class="bar">
      <IconButton
        icon={ChevronLeft}
        label="Previous case"
        disabled={caseAt.value === 0}
        onClick={() => stepCase(-1)}
      />
      <span class="muted review-count">
        {caseAt.value + 1} of {count}
      </span>
      <IconButton
        icon={ChevronRight}
        label="Next case"
        disabled={caseAt.value + 1 === count}
        onClick={() => stepCase(1)}
      />
      <span class="clipped spacer">
        {name}{' '}
        {differingPixels !== undefined && <span class="muted">{counted(differingPixels, 'pixel')}</span>}
      </span>
      {region &&
        Object.entries(VIEWS).map(([view, label]) => (
          <button
            key={view}
            type="button"
            class="button quiet"
            aria-pressed={view === chosenView.value}
            onClick={() => (chosenView.value = view)}
          >
            {label}
          </button>
        ))}
    </div>
  );
}

/** Only pictures of one size have a region, and can lie over one another. */
function Pictures({ shown: { pictures, region } }: { shown: ReviewedCase }): JSX.Element {
  const [left = 0, top = 0, right = 1, bottom = 1] = region ?? [];
  const inset = [top, 1 - right, 1 - bottom, left].map((share) => `${100 * share}%`).join(' ');
  return (
    <div class="review-pictures" data-view={region ? chosenView.value : 'side'}>
      {ROLES.map(
        (role) =>
          pictures[role] && (
            <figure key={role} class={role}>
              <figcaption class="heading">{role}</figcaption>
              <div>
                <img alt={role} src={pictureUrl(pictures[role])} />
                {region && <span class="review-region" style={{ inset }} />}
              </div>
            </figure>
          ),
      )}
    </div>
  );
}
