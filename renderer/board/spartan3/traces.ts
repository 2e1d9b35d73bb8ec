// The copper under the solder mask. It is decoration, and follows no schematic.
type Point = readonly [x: number, y: number];

/** Parallel tracks along a route, each ending in a via. */
function bus(route: Point[], count: number, pitch = 7): Point[][] {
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
function route(points: string): Point[] {
  return points.split(' ').map((pair): Point => {
    const [x = 0, y = 0] = pair.split(',').map(Number);
    return [x, y];
  });
}

const tracks = [
  bus(route('640,214 330,214 290,174 290,110 250,70 250,10'), 7),
  bus(route('640,140 600,140 560,100 420,100 390,70 390,10'), 6),
  bus(route('670,120 670,100 640,70 640,10'), 8),
  bus(route('890,130 890,10'), 3),
  bus(route('880,170 990,170'), 12),
  bus(route('880,310 912,310 950,348 990,348'), 9),
  bus(route('640,250 268,250 220,202 220,160 190,130 50,130'), 3),
  bus(route('640,364 520,364 510,374 404,374 390,388 390,452 364,478 50,478'), 2, 6),
  bus(route('760,360 760,440'), 18, 9),
  bus(route('714,520 714,590'), 32, 11),
  bus(route('550,500 516,500 504,512 504,550 484,570 120,570'), 3, 6),
  bus(route('890,372 912,372 928,388 928,470 950,492 950,520'), 2),
  bus(route('50,430 130,430'), 4, 10),
  bus(route('50,190 90,190 104,204 104,216'), 3),
  bus(route('130,10 130,74 150,94 190,94'), 3),
  bus(route('916,676 940,676 956,660 956,630'), 2),
].flat();

const at = ([x, y]: Point): string => `${x.toFixed(1)} ${y.toFixed(1)}`;

export const TRACKS = tracks.map((track) => `M${track.map(at).join('L')}`).join('');

const loose = route(
  '110,290 122,290 134,290 236,128 248,140 330,96 342,108 580,176 592,176 604,176 420,186 432,186 ' +
    '24,362 36,362 506,392 960,456 972,456 984,456 960,470 ' +
    '972,470 984,470 436,600 436,620 436,640 214,376 226,376 238,376 182,200 170,212',
);

/** Strokes of no length, to be drawn with round caps. */
export const VIAS = [...tracks.flatMap((track) => [...track.slice(0, 1), ...track.slice(-1)]), ...loose]
  .map((point) => `M${at(point)}h0`)
  .join('');
