// The rasteriser's arithmetic in GLSL. three.js's own materials light in linear colour, and would give another picture.

import { SKY_STEPS } from '../scene/sky-table.ts';

export const MESH_VERTEX = /* glsl */ `
uniform float depthScale;
varying vec3 seen;
varying vec3 seenNormal;
varying vec3 tint;
varying vec2 texel;

void main() {
  seen = (modelViewMatrix * vec4(position, 1.0)).xyz;
  seenNormal = mat3(modelViewMatrix) * normal;
  texel = uv;
  #ifdef USE_COLOR
    tint = color.rgb;
  #else
    tint = vec3(1.0);
  #endif
  gl_Position = projectionMatrix * vec4(seen * depthScale, 1.0);
}`;

export const MESH_FRAGMENT = /* glsl */ `
uniform vec4 paint;
uniform sampler2D picture;
uniform vec3 towardsSun;
uniform vec3 sun;
uniform vec3 ambient;
uniform vec3 hazeColor;
uniform float hazePerMetre;
varying vec3 seen;
varying vec3 seenNormal;
varying vec3 tint;
varying vec2 texel;

void main() {
  vec4 own = paint * vec4(tint, 1.0);
  #ifdef HAS_PICTURE
    own *= texture2D(picture, texel);
  #endif
  #if defined(IS_FLAT)
    own.rgb *= ambient + sun * max(0.0, dot(normalize(cross(dFdx(seen), dFdy(seen))), towardsSun));
  #elif defined(IS_SMOOTH)
    own.rgb *= ambient + sun * max(0.0, dot(seenNormal, towardsSun));
  #endif
  #ifdef LEAST_ALPHA
    if (own.a < LEAST_ALPHA) discard;
  #endif
  #ifndef IS_BLENDED
    own.a = 1.0;
  #endif
  gl_FragColor = vec4(mix(hazeColor, own.rgb, exp(-length(seen) * hazePerMetre)), own.a);
}`;

export const SCREEN_FRAGMENT = /* glsl */ `
uniform sampler2D picture;
varying vec2 texel;

void main() {
  gl_FragColor = texture2D(picture, texel);
}`;

/** One triangle over the whole canvas, at the far plane. */
export const COVER_VERTEX = /* glsl */ `
varying vec2 place;

void main() {
  place = position.xy;
  gl_Position = vec4(position.xy, 1.0, 1.0);
}`;

export const SKY_FRAGMENT = /* glsl */ `
uniform sampler2D table;
uniform mat3 rays;
uniform vec3 towardsSun;
varying vec2 place;

vec3 look(float share, int row) {
  return texelFetch(table, ivec2(clamp(int(share * ${SKY_STEPS}.0), 0, ${SKY_STEPS - 1}), row), 0).rgb;
}

void main() {
  vec3 ray = normalize(rays * vec3(place, 1.0));
  gl_FragColor = vec4(look((ray.y + 1.0) / 2.0, 0) + look(distance(ray, towardsSun) / 2.0, 1), 1.0);
}`;

export const TREATMENT_FRAGMENT = /* glsl */ `
uniform sampler2D picture;
uniform mat4 treatment;

void main() {
  vec3 level = texelFetch(picture, ivec2(gl_FragCoord.xy), 0).rgb;
  vec3 light = mix(level / 12.92, pow((level + 0.055) / 1.055, vec3(2.4)), step(0.04045, level));
  light = clamp((treatment * vec4(light, 1.0)).rgb, 0.0, 1.0);
  gl_FragColor = vec4(mix(12.92 * light, 1.055 * pow(light, vec3(1.0 / 2.4)) - 0.055, step(0.0031308, light)), 1.0);
}`;
