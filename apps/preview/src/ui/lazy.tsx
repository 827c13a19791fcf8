import { once } from '@boresight/base';
import { signal } from '@preact/signals';
import type { ComponentType, FunctionComponent } from 'preact';
import { Busy, Empty } from './empty.tsx';

/** A component whose script is fetched when it is first shown. */
export function lazy(load: () => Promise<ComponentType>): FunctionComponent {
  const loaded = signal<ComponentType | 'failed' | undefined>(undefined);
  const startLoading = once(() =>
    load().then(
      (component) => (loaded.value = component),
      () => (loaded.value = 'failed'),
    ),
  );

  return function Lazy() {
    void startLoading();
    const Loaded = loaded.value;
    if (Loaded !== 'failed') return Loaded ? <Loaded /> : <Busy />;
    return (
      <Empty title="This part could not be loaded">
        <p>Check that Boresight is still running, then reload the page.</p>
      </Empty>
    );
  };
}
