import { type DrawList, frameToJson, type ItemJson } from '@boresight/graphics';
import { Container, Graphics, Text, WebGLRenderer } from 'pixi.js';

const ANCHORS = { left: 1, center: 0.5, right: 0 };

/** The yardstick: Graphics and Text, made anew for each frame. It skips clips, dashes and textures. */
export async function plainPixi(side: number): Promise<(list: DrawList) => void> {
  const renderer = new WebGLRenderer();
  await renderer.init({ width: side, height: side, antialias: true });
  document.body.append(renderer.canvas);
  const stage = new Container();
  return (list) => {
    for (const child of stage.removeChildren()) child.destroy();
    for (const item of frameToJson([list]).displays[0]!.items) stage.addChild(objectFor(item, side));
    renderer.render(stage);
  };
}

function objectFor(item: ItemJson, side: number): Container {
  const color = item.color.map((part) => Math.min(Math.max(part, 0), 1));
  if (item.kind === 'text') {
    const fontSize = Math.max(1, Math.abs(item.down[1] - item.pos[1]) * side);
    const place = { x: item.pos[0] * side, y: item.pos[1] * side, anchor: { x: ANCHORS[item.align], y: 0 } };
    return new Text({ text: item.text, style: { fontSize, fill: color }, ...place });
  }
  const shape = new Graphics();
  for (const path of item.kind === 'line' ? item.strokes : item.faces) {
    shape.poly(
      path.flat().map((value) => value * side),
      item.kind === 'polygon',
    );
  }
  return item.kind === 'line'
    ? shape.stroke({ color, width: Math.max(1, (item.width * side) / 1000) })
    : shape.fill(color);
}
