import { pictureSize } from '@boresight/project';
import { encodePng, renderPixels } from '@boresight/renderer/browser';
import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { closeDialog } from '../ui/dialog.tsx';
import { Busy } from '../ui/empty.tsx';
import { notifyOfError } from '../ui/toasts.tsx';
import type { Rect } from '../view/camera.ts';
import { aspect, picture } from '../view/frame.ts';
import { pixelsOf, warpedCanvas } from './canvases.ts';
import { capture, PINS_AT_CORNERS, pins } from './capture.ts';
import { partInView, pinsOnPart, pinsOnWhole } from './part.ts';
import { perspectiveBetween } from './perspective.ts';
import { PinnedImage } from './pinned-image.tsx';

const DISPLAY_SIDE_PX = 1280;
const LARGEST_SIDE_PX = 4096;
const OVERLAY_SIDE_PX = 800;

async function displayOnBlack({ x, y, width, height }: Rect): Promise<ImageBitmap> {
  const { lists, assets } = picture.value!;
  const sidePx = Math.min(LARGEST_SIDE_PX, Math.round(DISPLAY_SIDE_PX / Math.max(width, height)));
  const size = pictureSize(sidePx, aspect.value);
  const png = await encodePng(await renderPixels(lists, assets, { ...size, background: [0, 0, 0, 1] }));
  const [across, down] = [Math.ceil(width * size.width), Math.ceil(height * size.height)];
  return createImageBitmap(png, Math.round(x * size.width), Math.round(y * size.height), across, down);
}

export function LineUp(): JSX.Element {
  const part = useMemo(() => partInView(pins.peek()), []);
  const [display, setDisplay] = useState<ImageBitmap>();
  useEffect(() => void displayOnBlack(part).then(setDisplay, notifyOfError), []);
  return display ? <PinnedPair part={part} display={display} image={capture.value!} /> : <Busy />;
}

interface PinnedPairProps {
  readonly part: Rect;
  /** A picture of that part. */
  readonly display: ImageBitmap;
  readonly image: ImageBitmap;
}

function PinnedPair({ part, display, image }: PinnedPairProps): JSX.Element {
  const draft = useSignal(pinsOnPart(pins.peek(), part));
  // Straightening the capture is too slow for every move of a pin, so it waits until the dialog closes.
  useLayoutEffect(() => keepDraft, []);

  function keepDraft(): void {
    pins.value = pinsOnWhole(draft.value, part);
  }

  const displayPixels = useMemo(() => pixelsOf(display), [display]);
  const toDisplay = perspectiveBetween(draft.value.capture, draft.value.display);
  const overlaySize = pictureSize(OVERLAY_SIDE_PX, image.width / image.height);

  return (
    <div class="form line-up">
      <p class="muted">
        Drag the four pins on the capture to the display's corners. If those do not show, move each pin to a
        point that both pictures have, far from the others. The arrow keys move a pin finely.
      </p>
      <div class="pinned-pair">
        <PinnedImage
          name="display"
          image={display}
          pins={draft.value.display}
          onMove={(moved) => (draft.value = { ...draft.value, display: moved })}
        />
        <PinnedImage
          name="capture"
          image={image}
          overlay={toDisplay && warpedCanvas(displayPixels, overlaySize, toDisplay)}
          pins={draft.value.capture}
          onMove={(moved) => (draft.value = { ...draft.value, capture: moved })}
        />
      </div>
      <div class="row">
        <span class={toDisplay ? 'spacer muted' : 'spacer is-warning'} role="status">
          {toDisplay
            ? 'The display lies over the capture in the opposite colours.'
            : 'These pins fit no flat screen: they cross, or three are in a line.'}
        </span>
        <button type="button" class="button" onClick={() => (draft.value = PINS_AT_CORNERS)}>
          Reset
        </button>
        <button type="button" class="button primary" onClick={closeDialog}>
          Done
        </button>
      </div>
    </div>
  );
}
