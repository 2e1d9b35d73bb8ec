import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The folder of our package.json. This file and the bundles in dist/ both lie one folder below it. */
export const PACKAGE_ROOT = dirname(dirname(fileURLToPath(import.meta.url)));
