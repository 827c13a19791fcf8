export type ObjectKind =
  'road' | 'conifer' | 'broadleaf' | 'bush' | 'rock' | 'wall' | 'pole' | 'tower' | 'building' | 'small';

/** The first match counts. They follow how the games and most terrain makers name their models. */
const KINDS_BY_PATH: readonly (readonly [RegExp, ObjectKind])[] = [
  [/(^|\\)(roads?|runways?|decals?|ponds?)(_\w+)?\\|(^|\\)(runway|road|asf|silnice|cesta)[^\\]*$/, 'road'],
  [/(^|\\)(bush|shrub|clutter)\w*\\|(^|\\)(b_|p_|c_|krovi|ker )[^\\]*$/, 'bush'],
  [/pinus|picea|abies|larix|pine|spruce|smrk|borovice|jehl/, 'conifer'],
  [/(^|\\)(trees?|plants|vegetation)(_\w+)?\\|(^|\\)(t_|str[ _]|les)[^\\]*$/, 'broadleaf'],
  [/(^|\\)(rocks?|stones?)\w*\\|(^|\\)(rock|stone|boulder|skala)[^\\]*$/, 'rock'],
  [/(pole|lamp|mast|pylon)[^\\]*$/, 'pole'],
  [/(^|\\)(walls?|fences?)\w*\\|(wall|fence|plot)[^\\]*$/, 'wall'],
  [/(tower|lighthouse|chimney|church|silo|_atc)[^\\]*$/, 'tower'],
  [/house|building|barn|barrack|hangar|shed|garage|factory|shop|dum/, 'building'],
];

/** The models belong to the game and are not read, so an object's kind is guessed from its path. */
export function objectKindOf(model: string): ObjectKind {
  const path = model.toLowerCase().replaceAll('/', '\\');
  return KINDS_BY_PATH.find(([pattern]) => pattern.test(path))?.[1] ?? 'small';
}

export const isTree = (kind: ObjectKind): boolean => kind === 'conifer' || kind === 'broadleaf';
