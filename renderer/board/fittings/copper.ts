// The copper under the solder mask. It is decoration, and follows no schematic.
type Point = readonly [x: number, y: number];

/** Parallel tracks along a route, each ending in a via. */
export function bus(points: string, count: number, pitch = 7): Point[][] {
  const route = pointsOf(points);
  const normal = (from: Point, to: Point): Point => {
    const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
    return [(from[1] - to[1]) / length, (to[0] - from[0]) / length];
  };
  return Array.from({ length: count }, (_, track) => {
    const offset = (track - (count - 1) / 2) * pitch;
    return route.map((point, index): Point => {
      const [before, after] = [route[index - 1], route[index + 1]];
      const into = before ? normal(before, point) : normal(point, after ?? point);
      const out = after ? normal(point, after) : into;
      const mitre = offset / (1 + into[0] * out[0] + into[1] * out[1]);
      // Neighbouring vias are staggered, as they are too wide to stand side by side.
      const stagger = before && after ? 0 : (track % 2) * 9;
      return [
        point[0] + (into[0] + out[0]) * mitre + into[1] * stagger,
        point[1] + (into[1] + out[1]) * mitre - into[0] * stagger,
      ];
    });
  });
}

/** Reads "x,y x,y ...". */
function pointsOf(points: string): Point[] {
  return points.split(' ').map((pair): Point => {
    const [x = 0, y = 0] = pair.split(',').map(Number);
    return [x, y];
  });
}

const at = ([x, y]: Point): string => `${x.toFixed(1)} ${y.toFixed(1)}`;

export interface Copper {
  tracks: string;
  /** Strokes of no length, to be drawn with round caps. */
  vias: string;
}

export function copperOf(buses: Point[][][], looseVias: string): Copper {
  const tracks = buses.flat();
  const vias = [
    ...tracks.flatMap((track) => [...track.slice(0, 1), ...track.slice(-1)]),
    ...pointsOf(looseVias),
  ];
  return {
    tracks: tracks.map((track) => `M${track.map(at).join('L')}`).join(''),
    vias: vias.map((point) => `M${at(point)}h0`).join(''),
  };
}
