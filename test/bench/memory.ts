// Peak memory after ever longer runs, with a firmware that keeps its UART full.
import { blazelab, workload } from './measure.ts';

export default function memory() {
  return ['flood', 'compute'].flatMap((name) =>
    [60, 600, 3600].map((seconds) => ({
      name,
      seconds,
      megabytes: Math.round(
        blazelab(['run', workload(name), '--for', `${seconds} s`, '--speed', 'max'], 'ignore').megabytes,
      ),
    })),
  );
}
