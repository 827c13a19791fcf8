import {
  CLOSES_RING,
  FACE,
  FLAT_END,
  FLAT_START,
  FOLLOWS,
  FOLLOWS_FIRST,
  LINEAR_TINT,
  MASK,
  OUTLINE,
  PEN_UP,
  SEGMENT,
  TABLE_WIDTH,
  TEXELS_PER_SHAPE,
  VERTICES_PER_SHAPE,
} from './records.ts';

const shared = (direction: 'in' | 'out'): string => `#version 300 es
precision highp float;
precision highp int;

// The tint and alpha that the stage gives the whole object. Not premultiplied.
uniform vec4 uTint;

flat ${direction} vec4 vFirst;
flat ${direction} vec4 vSecond;
flat ${direction} vec4 vRectangle;
flat ${direction} vec4 vClip;
flat ${direction} vec4 vColor;
flat ${direction} ivec2 vKindAndDetail;
${direction} vec2 vPixel;

vec4 lookUp(highp sampler2D table, int index) {
  return texelFetch(table, ivec2(index % ${TABLE_WIDTH}, index / ${TABLE_WIDTH}), 0);
}
`;

/** There are no attributes: each vertex finds its shape and its corner from its own number. */
export const VERTEX_SHADER = `${shared('out')}
uniform highp sampler2D uShapes;
uniform vec4 uClipAxes;
uniform vec2 uClipOrigin;

const int CORNERS[6] = int[](0, 1, 2, 0, 2, 3);
const vec2 UNIT_SQUARE[4] = vec2[](vec2(0, 0), vec2(1, 0), vec2(1, 1), vec2(0, 1));

// Lines and outlines work out their own coverage, so their quads reach past them.
const float MARGIN = 1.5;

vec2 segmentCorner(vec2 unit) {
  vec2 along = normalize(vFirst.zw - vFirst.xy) * (vRectangle.x + MARGIN);
  vec2 side = 2.0 * unit - 1.0;
  return mix(vFirst.xy, vFirst.zw, unit.x) + side.x * along + side.y * vec2(-along.y, along.x);
}

vec2 outlineCorner(vec2 unit) {
  mat2 fromPixels = inverse(mat2(vFirst));
  vec2 margin = MARGIN * (abs(fromPixels[0]) + abs(fromPixels[1]));
  return mat2(vFirst) * mix(vRectangle.xy - margin, vRectangle.zw + margin, unit) + vSecond.xy;
}

void main() {
  int record = gl_VertexID / ${VERTICES_PER_SHAPE} * ${TEXELS_PER_SHAPE};
  int vertex = gl_VertexID % ${VERTICES_PER_SHAPE};
  int corner = CORNERS[vertex];
  vFirst = lookUp(uShapes, record);
  vSecond = lookUp(uShapes, record + 1);
  vRectangle = lookUp(uShapes, record + 2);
  vClip = lookUp(uShapes, record + 3);
  vec4 style = lookUp(uShapes, record + 4);
  int rgb = int(style.x);
  vColor = vec4(vec3(rgb >> 16, (rgb >> 8) & 255, rgb & 255) / 255.0, style.y * uTint.a);
  vKindAndDetail = ivec2(style.zw);

  int kind = vKindAndDetail.x;
  if (kind == ${LINEAR_TINT}) vColor.rgb = vec3(vSecond.zw, style.x);
  if (kind == ${SEGMENT}) vPixel = segmentCorner(UNIT_SQUARE[corner]);
  else if (kind == ${OUTLINE}) vPixel = outlineCorner(UNIT_SQUARE[corner]);
  else if (kind == ${FACE}) {
    vec4 pair = corner < 2 ? vFirst : vSecond;
    vPixel = corner % 2 == 0 ? pair.xy : pair.zw;
  } else if (vertex / 3 == vKindAndDetail.y) vPixel = vSecond.xy;
  else vPixel = mat2(vFirst) * UNIT_SQUARE[corner] + vSecond.xy;
  gl_Position = vec4(mat2(uClipAxes) * vPixel + uClipOrigin, 0, 1);
}`;

const SEGMENT_ALPHA = `
float segmentCoverage(vec2 from, vec2 to, bool isFlatStart, bool isFlatEnd) {
  float span = distance(from, to);
  vec2 direction = (to - from) / span;
  vec2 offset = vPixel - from;
  float along = dot(offset, direction);
  float across = offset.x * direction.y - offset.y * direction.x;
  float beyond = (isFlatStart ? 0.0 : min(along, 0.0)) + (isFlatEnd ? 0.0 : max(along - span, 0.0));
  float afterStart = isFlatStart ? clamp(along + 0.5, 0.0, 1.0) : 1.0;
  float beforeEnd = isFlatEnd ? clamp(span - along + 0.5, 0.0, 1.0) : 1.0;
  return clamp(vRectangle.x + 0.5 - length(vec2(across, beyond)), 0.0, 1.0) * (afterStart + beforeEnd - 1.0);
}

bool has(int flag) {
  return (vKindAndDetail.y & flag) != 0;
}

// Adds only what the segment's neighbours have not painted, so that joins are no brighter than the rest.
float segmentAlpha() {
  float wanted = vColor.a * segmentCoverage(vFirst.xy, vFirst.zw, has(${FLAT_START}), has(${FLAT_END}));
  float covered = has(${FOLLOWS}) ? segmentCoverage(vSecond.xy, vFirst.xy, has(${FOLLOWS_FIRST}), false) : 0.0;
  if (has(${CLOSES_RING})) covered = max(covered, segmentCoverage(vFirst.zw, vSecond.zw, false, false));
  float painted = vColor.a * covered;
  return wanted > painted ? (wanted - painted) / (1.0 - painted) : 0.0;
}`;

const OUTLINE_COVERAGE = `
// The signed area of the pixel from (0,0) to (1,1) that lies left of an edge.
float areaLeftOf(vec2 from, vec2 to) {
  vec2 y = clamp(vec2(from.y, to.y), 0.0, 1.0);
  if (y.x == y.y) return 0.0;
  vec2 x = from.x + (y - from.y) / (to.y - from.y) * (to.x - from.x);
  vec2 inside = clamp(x, 0.0, 1.0);
  if (inside.x == inside.y || abs(x.y - x.x) < 0.01) return (y.y - y.x) * 0.5 * (inside.x + inside.y);
  vec2 integral = 0.5 * inside * inside + max(x - 1.0, 0.0);
  return (y.y - y.x) * (integral.y - integral.x) / (x.y - x.x);
}

float areaLeftOfCurve(vec2 from, vec2 control, vec2 to) {
  vec2 low = min(min(from, control), to);
  vec2 high = max(max(from, control), to);
  if (low.x >= 1.0 || low.y >= 1.0 || high.x <= 0.0 || high.y <= 0.0) return areaLeftOf(from, to);
  // Enough straight pieces to stay within a twentieth of a pixel.
  float pieces = clamp(ceil(sqrt(5.0 * length(from - 2.0 * control + to))), 1.0, 64.0);
  float area = 0.0;
  vec2 start = from;
  for (float piece = 1.0; piece <= pieces; piece++) {
    float share = piece / pieces;
    vec2 end = mix(mix(from, control, share), mix(control, to, share), share);
    area += areaLeftOf(start, end);
    start = end;
  }
  return area;
}

// The exact area under the glyph, straight from its curves, and so sharp at any size.
float outlineCoverage() {
  mat2 toPixels = mat2(vFirst);
  vec2 origin = vSecond.xy - vPixel + 0.5;
  float area = 0.0;
  vec2 pen = vec2(0);
  for (int step = int(vSecond.z); step < int(vSecond.w); step++) {
    vec4 curve = lookUp(uCurves, step);
    vec2 to = toPixels * curve.zw + origin;
    if (curve.x < ${PEN_UP}.0) area += areaLeftOfCurve(pen, toPixels * curve.xy + origin, to);
    pen = to;
  }
  return min(abs(area), 1.0);
}`;

const PATCH_COLOR = `
// Averages taps across the pixel, all inside the patch. Mipmaps alone would blur narrow text,
// and bring in the edges of other glyphs on the page.
vec4 patchColor() {
  vec2 size = vRectangle.zw;
  mat2 toTexels = mat2(size.x, 0, 0, size.y) * inverse(mat2(vFirst));
  vec2 centre = toTexels * (vPixel - vSecond.xy);
  vec2 footprint = size / vec2(length(vFirst.xy), length(vFirst.zw));
  vec2 taps = clamp(ceil(footprint / 2.0 - 0.01), 1.0, 4.0);
  vec2 pitch = footprint / taps;
  float level = max(0.0, log2(max(pitch.x, pitch.y)) - 1.0);
  vec2 pageSize = vec2(textureSize(uPicture, 0));
  vec4 sum = vec4(0);
  for (float y = 0.5; y < taps.y; y++) {
    for (float x = 0.5; x < taps.x; x++) {
      vec2 texel = clamp(centre + (vec2(x, y) - 0.5 * taps) * pitch, vec2(0.5), size - 0.5);
      sum += textureLod(uPicture, (vRectangle.xy + texel) / pageSize, level);
    }
  }
  return sum / (taps.x * taps.y);
}

// As Ink.tint does.
vec4 timesLight(vec4 texel, vec3 light) {
  vec3 encoded = texel.rgb / max(texel.a, 1e-6);
  light *= mix(encoded / 12.92, pow((encoded + 0.055) / 1.055, vec3(2.4)), step(0.04045, encoded));
  encoded = mix(12.92 * light, 1.055 * pow(light, vec3(1.0 / 2.4)) - 0.055, step(0.0031308, light));
  return vec4(min(encoded, 1.0), 1) * texel.a;
}`;

/** Colours are premultiplied. The edges of faces and patches are left to multisampling, which has no seams. */
export const FRAGMENT_SHADER = `${shared('in')}
uniform highp sampler2D uCurves;
uniform sampler2D uPicture;
out vec4 color;
${SEGMENT_ALPHA}
${OUTLINE_COVERAGE}
${PATCH_COLOR}

void main() {
  // A clip lies on whole pixels, so this is 0 or 1 unless the object is turned.
  vec2 inClip = clamp(min(vPixel - vClip.xy, vClip.zw - vPixel) + 0.5, 0.0, 1.0);
  if (inClip.x * inClip.y == 0.0) discard;
  int kind = vKindAndDetail.x;
  color = vec4(vColor.rgb, 1);
  if (kind == ${SEGMENT}) color *= segmentAlpha();
  else if (kind == ${OUTLINE}) color *= vColor.a * outlineCoverage();
  else if (kind == ${FACE}) color *= vColor.a;
  else if (kind == ${LINEAR_TINT}) color = vColor.a * timesLight(patchColor(), vColor.rgb);
  else {
    vec4 texel = patchColor();
    color *= vColor.a * (kind == ${MASK} ? texel.aaaa : texel);
  }
  color *= vec4(uTint.rgb, 1) * inClip.x * inClip.y;
}`;
