// The real app. It needs a display.
import { setTimeout as sleep } from 'node:timers/promises';
import { examplePath } from '../../host/examples.ts';
import { startApp } from '../e2e/start-app.ts';
import { median, rounded } from './measure.ts';

/** Runs in the window: from each click on a switch to the paint that shows its LED. */
async function switchDelays() {
  const delays = [];
  const paint = () => new Promise(requestAnimationFrame);
  for (let turn = 0; turn < 41; turn++) {
    await new Promise((resolve) => setTimeout(resolve, 100 + turn));
    const led = () => document.querySelector('[aria-label^="LD0 "]').ariaLabel;
    const [before, start] = [led(), performance.now()];
    document.querySelector('[aria-label="SW0"]').dispatchEvent(new MouseEvent('click', { bubbles: true }));
    while (led() === before) await paint();
    delays.push(performance.now() - start);
  }
  return delays;
}

/** Runs in the window. */
async function framesPerSecond() {
  let frames = 0;
  const stop = window.blazelab.on('frame', () => frames++);
  await new Promise((resolve) => setTimeout(resolve, 3000));
  stop();
  return frames / 3;
}

export default async function desktop(scratch) {
  const { app, page, kill } = await startApp(scratch, examplePath('switches'));
  const control = (command) => page.evaluate((one) => window.blazelab.request('control', one), command);
  const busySeconds = () =>
    app.evaluate(({ app: electron }) =>
      electron.getAppMetrics().reduce((sum, { cpu }) => sum + cpu.cumulativeCPUUsage, 0),
    );
  try {
    await control({ type: 'speed', speed: 'max' });
    const delays = await page.evaluate(switchDelays);
    const frames = await page.evaluate(framesPerSecond);
    await control({ type: 'pause' });
    await sleep(3000);
    const before = await busySeconds();
    await sleep(10_000);
    return {
      'frames a second at full speed': Math.round(frames),
      'switch to LED, median ms': rounded(median(delays)),
      'switch to LED, longest ms': rounded(Math.max(...delays)),
      'paused, % of a core': rounded(((await busySeconds()) - before) * 10, 2),
    };
  } finally {
    await kill();
  }
}
