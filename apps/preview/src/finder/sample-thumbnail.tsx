import type { JSX } from 'preact';
import { afterPicture } from '../project/turns.ts';
import { worker } from '../project/worker.ts';
import type { SampleRequest } from '../worker/samples.ts';
import { ShrunkPicture } from './thumbnail.tsx';

interface SampleThumbnailProps extends SampleRequest {
  /** As for a `Thumbnail`. Twice the size that it is shown at keeps thin lines bright. */
  readonly side: number;
}

/** Of a part, a drawing or a template, before it is in any project. */
export function SampleThumbnail({ source, set, side }: SampleThumbnailProps): JSX.Element {
  return (
    <ShrunkPicture
      pose={() => () => worker.samplePicture({ source, set }, side)}
      turn={afterPicture}
      subject={JSON.stringify([source, set])}
    />
  );
}
