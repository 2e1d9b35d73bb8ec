// What keeping time costs, and how well it is kept.
import { blazelab, BOARDS, rounded } from './measure.ts';

const [WARM_UP, SECONDS] = [2, 20];

/** The difference of two runs leaves out starting and compiling. */
function steady(file, speed) {
  const [short, long] = [WARM_UP, WARM_UP + SECONDS].map((seconds) =>
    blazelab(['run', file, '--for', `${seconds * speed} s`, '--speed', speed], 'ignore'),
  );
  return { load: (100 * (long.busy - short.busy)) / SECONDS, pace: SECONDS / (long.seconds - short.seconds) };
}

export default function realTime() {
  return BOARDS.map(({ name, path }) => ({
    name,
    '% of a core at 50 MHz': rounded(steady(path, 1).load),
    'pace at 200 MHz': rounded(steady(path, 4).pace, 3),
  }));
}
