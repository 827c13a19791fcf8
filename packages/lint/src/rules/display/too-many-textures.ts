import { MfdDisplay } from '@boresight/engine';
import { walkElements } from '@boresight/parser';
import type { Rule } from '../../rule.ts';
import { whereSeen } from '../../subjects/display.ts';

const MOST_TEXTURES = 15;

export const tooManyTextures: Rule = {
  code: 'too-many-textures',
  level: 'warning',
  summary: 'An MFD draws more than 15 textured polygons at once.',
  explanation:
    'Textures are costly in the game, whose makers advise 10 to 15 at most. The default state and every ' +
    'page are counted. To allow another number, set `textures` under `[budget]`, which replaces this ' +
    'rule.',
  example: `
  #define BOX {{{0.4, 0.4}, 1}, {{0.6, 0.4}, 1}, {{0.6, 0.6}, 1}, {{0.4, 0.6}, 1}}
  #define ONE(N) class N { type = polygon; texture = "arrow.paa"; points[] = {BOX}; };
  #define FOUR(N) class N { ONE(A) ONE(B) ONE(C) ONE(D) };
  class Bones {};
  class Draw {
    FOUR(North) FOUR(East) FOUR(South)
-   FOUR(West)
  };`,

  *checkDisplay(subject) {
    const { display, project } = subject;
    if (!(display instanceof MfdDisplay) || project.workspace.settings.budget.textures !== undefined) return;
    // Finding the pages is slow, and most displays could not pass the limit if they drew all they have.
    const textured = walkElements(display.scene.draw).filter((one) => one.type === 'polygon' && one.texture);
    if (textured.length <= MOST_TEXTURES) return;
    const peak = subject.peakOf('textures');
    if (peak.count <= MOST_TEXTURES) return;
    yield {
      span: display.span,
      message: `This display draws ${peak.count} textures ${whereSeen(peak)}. More than ${MOST_TEXTURES} slow the game.`,
      help: 'Join pictures that move together into one, or draw simple shapes with lines.',
      restsOn: undefined,
    };
  },
};
