// What keeping time costs, and how well it is kept.
import { listExamples } from '../../host/examples.ts';
import { blazelab, rounded, workload, WORKLOAD_NAMES } from './measure.ts';

const [WARM_UP, SECONDS] = [2, 20];

/** The difference of two runs leaves out starting and compiling. */
function steady(file, speed) {
  const [short, long] = [WARM_UP, WARM_UP + SECONDS].map((seconds) =>
    blazelab(['run', file, '--for', `${seconds * speed} s`, '--speed', speed], 'ignore'),
  );
  return { load: (100 * (long.busy - short.busy)) / SECONDS, pace: SECONDS / (long.seconds - short.seconds) };
}

export default function realTime() {
  const boards = [...WORKLOAD_NAMES.map((name) => ({ name, path: workload(name) })), ...listExamples()];
  return boards.map(({ name, path }) => ({
    name: path.includes('examples') ? `example ${name}` : name,
    '% of a core at 50 MHz': rounded(steady(path, 1).load),
    'pace at 200 MHz': rounded(steady(path, 4).pace, 3),
  }));
}
