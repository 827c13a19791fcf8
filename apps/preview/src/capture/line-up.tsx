import { pictureSize } from '@boresight/project';
import { encodePng, renderPixels } from '@boresight/renderer/browser';
import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { closeDialog } from '../ui/dialog.tsx';
import { Busy } from '../ui/empty.tsx';
import { notifyOfError } from '../ui/toasts.tsx';
import { aspect, picture } from '../view/frame.ts';
import { pixelsOf, warpedCanvas } from './canvases.ts';
import { capture, PINS_AT_CORNERS, pins } from './capture.ts';
import { perspectiveBetween } from './perspective.ts';
import { PinnedImage } from './pinned-image.tsx';

const DISPLAY_SIDE_PX = 1280;
const OVERLAY_SIDE_PX = 800;

async function displayOnBlack(): Promise<ImageBitmap> {
  const { lists, assets } = picture.value!;
  const size = pictureSize(DISPLAY_SIDE_PX, aspect.value);
  return createImageBitmap(
    await encodePng(await renderPixels(lists, assets, { ...size, background: [0, 0, 0, 1] })),
  );
}

export function LineUp(): JSX.Element {
  const [display, setDisplay] = useState<ImageBitmap>();
  useEffect(() => void displayOnBlack().then(setDisplay, notifyOfError), []);
  return display ? <PinnedPair display={display} image={capture.value!} /> : <Busy />;
}

function PinnedPair({ display, image }: { display: ImageBitmap; image: ImageBitmap }): JSX.Element {
  const draft = useSignal(pins.peek());
  // Straightening the capture is too slow for every move of a pin, so it waits until the dialog closes.
  useLayoutEffect(() => keepDraft, []);

  function keepDraft(): void {
    pins.value = draft.value;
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
