/** Metres east and north of the map's south-west corner. */
export interface MapPoint {
  readonly x: number;
  readonly y: number;
}

export interface TerrainSummary {
  /** Differs whenever the heights may. */
  readonly id: number;
  readonly isFromFile: boolean;
  /** Its north-east corner. */
  readonly extent: MapPoint;
}

/** Where things are at one moment. It passes from the worker to the page. */
export interface Chart {
  readonly terrain: TerrainSummary | undefined;
  readonly origin: MapPoint;
  readonly aircraft: MapPoint;
  readonly heading: number;
  /** Of the land or the water under the aircraft. */
  readonly groundElevation: number;
  readonly target: MapPoint | undefined;
  readonly waypoint: MapPoint | undefined;
  /** Its threshold. */
  readonly runway: MapPoint;
  readonly runwayHeading: number;
}
