// npm run test:e2e [-- FILTER...]: the tests that drive the real app, on a virtual display where there is no other.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { hasDisplay, obtainElectron } from '../host/electron-runtime.ts';
import { PACKAGE_ROOT } from '../host/package-root.ts';

const runtime = await obtainElectron();
if ('unavailable' in runtime) {
  console.error(runtime.unavailable);
  process.exit(1);
}

const vitest = [
  join(PACKAGE_ROOT, 'node_modules/vitest/vitest.mjs'),
  'run',
  '--config',
  'test/e2e/vitest.config.ts',
  ...process.argv.slice(2),
];
const options = { cwd: PACKAGE_ROOT, stdio: 'inherit' } as const;
const { status, error } = hasDisplay()
  ? spawnSync(process.execPath, vitest, options)
  : spawnSync('xvfb-run', ['-a', '-s', '-screen 0 1920x1200x24', process.execPath, ...vitest], options);
if (error)
  console.error(
    'There is no display, and xvfb-run could not be started. On Debian: apt-get install xvfb xauth',
  );
process.exitCode = status ?? 1;
