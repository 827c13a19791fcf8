// Runs in the browser, and gives the tests what they call.
import { FrameReceiver, FrameSender, type Picture } from '@boresight/graphics';
import { renderPixels } from '../src/browser/index.ts';
import { renderSvg } from '../src/index.ts';
import { DisplayView, type Viewport } from '../src/webgl/index.ts';
import { BLACK, type ItemSpec, listOf, testAssets } from './lists.ts';

const canvas = document.body.appendChild(document.createElement('canvas'));
const view = await DisplayView.create(canvas);
const assets = testAssets();
const sender = new FrameSender();
const receiver = new FrameReceiver();

/** As a data URL, which crosses to the test far quicker than an array. */
function toUrl(source: CanvasImageSource | Picture, width: number, height: number): string {
  const copy = Object.assign(document.createElement('canvas'), { width, height });
  const context = copy.getContext('2d')!;
  if ('rgba' in source) context.putImageData(new ImageData(new Uint8ClampedArray(source.rgba), width), 0, 0);
  else context.drawImage(source, 0, 0);
  return copy.toDataURL();
}

const once = (event: string): Promise<unknown> =>
  new Promise((resolve) => canvas.addEventListener(event, resolve, { once: true }));

const harness = {
  /** By the preview's own route, as if from a worker. */
  async webgl(items: ItemSpec[], viewport: Viewport): Promise<string> {
    const { packet, transfer } = sender.pack([listOf(items)], assets);
    const frame = receiver.unpack(structuredClone(packet, { transfer }));
    view.draw(frame.lists, frame.assets, viewport);
    await view.whenComplete();
    return toUrl(canvas, canvas.width, canvas.height);
  },

  async canvas(items: ItemSpec[], side: number): Promise<string> {
    return toUrl(
      await renderPixels([listOf(items)], assets, { width: side, height: side, background: BLACK }),
      side,
      side,
    );
  },

  async svg(items: ItemSpec[], side: number): Promise<string> {
    const svg = await renderSvg([listOf(items)], assets, { width: side, height: side, background: BLACK });
    const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(svg)}` });
    await image.decode();
    return toUrl(image, side, side);
  },

  /** Whether the view works for a new list, the same again, a refill, the same again, and a pan. */
  redraws(items: ItemSpec[]): boolean[] {
    const list = listOf(items);
    const draw = (panX = 0): boolean => view.draw([list], assets, { width: 64, height: 64, panX });
    const results = [draw(), draw()];
    list.clear();
    return [...results, draw(), draw(), draw(1)];
  },

  async afterLosingContext(): Promise<string> {
    const switches = canvas.getContext('webgl2')!.getExtension('WEBGL_lose_context')!;
    switches.loseContext();
    await once('webglcontextlost');
    setTimeout(() => switches.restoreContext());
    await once('webglcontextrestored');
    return toUrl(canvas, canvas.width, canvas.height);
  },
};

export type Harness = typeof harness;

Object.assign(window, { harness });
