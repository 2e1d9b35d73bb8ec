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
  bus(route('640,214 330,214 290,174 290,110 250,70 250,50'), 7),
  bus(route('640,140 600,140 560,100 420,100 390,70 390,50'), 6),
  bus(route('670,120 670,100 640,70 640,50'), 8),
  bus(route('870,120 870,50'), 6),
  bus(route('880,170 950,170'), 12),
  bus(route('880,310 912,310 950,348'), 9),
  bus(route('640,262 280,262 220,202 220,160 190,130 60,130'), 5),
  bus(route('640,366 420,366 390,396 390,446 366,470 130,470'), 4, 6),
  bus(route('640,316 600,316 590,326 590,430'), 4),
  bus(route('760,370 760,440'), 18, 9),
  bus(route('680,530 680,580'), 38, 11),
  bus(route('540,500 512,500 500,512 500,544 478,566 150,566'), 4, 6),
  bus(route('890,372 912,372 928,388 928,470 950,492 950,520'), 2),
  bus(route('60,430 130,430'), 4, 10),
  bus(route('170,396 170,372 200,342 200,320 230,290 420,290 430,300 640,300'), 2),
  bus(route('60,190 90,190 104,204 104,216'), 3),
  bus(route('130,50 130,74 150,94 210,94'), 3),
  bus(route('916,676 940,676 956,660 956,630'), 2),
  bus(route('60,590 70,600 70,630 96,656'), 2),
].flat();

const at = ([x, y]: Point): string => `${x.toFixed(1)} ${y.toFixed(1)}`;

export const TRACKS = tracks.map((track) => `M${track.map(at).join('L')}`).join('');

const loose = route(
  '110,290 122,290 134,290 236,128 248,140 330,96 342,108 318,250 580,176 592,176 604,176 420,186 432,186 ' +
    '700,84 712,96 930,84 24,362 36,362 420,410 420,424 420,438 506,392 960,456 972,456 984,456 960,470 ' +
    '972,470 984,470 436,580 436,600 436,620 436,640 214,376 226,376 238,376 182,200 170,212 566,388 554,388',
);

/** Strokes of no length, to be drawn with round caps. */
export const VIAS = [...tracks.flatMap((track) => [...track.slice(0, 1), ...track.slice(-1)]), ...loose]
  .map((point) => `M${at(point)}h0`)
  .join('');
