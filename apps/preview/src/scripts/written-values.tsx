import type { JSX } from 'preact';
import { PlaceLink } from '../code/place-link.tsx';
import { follow } from '../project/follow.ts';
import { afterPicture } from '../project/turns.ts';
import { worker } from '../project/worker.ts';
import { moment, selection } from '../state/shown.ts';
import './scripts.css';

const written = follow(() => {
  const [now, element] = [moment.value, selection.value];
  return now?.scripts && element ? () => worker.writtenValues(now, element) : undefined;
}, afterPicture);

/** For the inspector: the script line that last wrote each value of the selected element. */
export function WrittenValues(): JSX.Element | null {
  if (!written.value?.length) return null;
  return (
    <section aria-label="Written by scripts">
      <h3 class="heading">Written by scripts</h3>
      <ul>
        {written.value.map(({ name, value, location }) => (
          <li key={name} class="written-value">
            <code class="clipped" title={String(value)}>
              {name} = {JSON.stringify(value)}
            </code>
            {location?.file.startsWith('<') ? (
              <span class="muted">{location.file.slice(1, -1)}</span>
            ) : (
              location && <PlaceLink place={location} />
            )}
          </li>
        ))}
      </ul>
    </section>
  );
}
