// The window's page comes from a scheme of our own, so that nothing in it can name a file on disk.
import { protocol } from 'electron';
import { readdirSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { PACKAGE_ROOT } from '../host/package-root.ts';

const SCHEME = 'blazelab';
export const PAGE = `${SCHEME}://app/index.html`;

const FOLDER = join(PACKAGE_ROOT, 'dist', 'renderer');
const TYPES: Partial<Record<string, string>> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
};
/** CodeMirror and xterm write their own style elements. */
const POLICY =
  "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; base-uri 'none'; form-action 'none'";

/** Call before the app is ready. */
export function declareScheme(): void {
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }]);
}

export function servePage(): void {
  protocol.handle(SCHEME, ({ url }) => {
    const name = new URL(url).pathname.slice(1);
    const type = TYPES[extname(name)];
    if (!type || !readdirSync(FOLDER).includes(name)) return new Response(null, { status: 404 });
    const headers = { 'Content-Type': `${type}; charset=utf-8`, 'Content-Security-Policy': POLICY };
    return new Response(readFileSync(join(FOLDER, name)), { headers });
  });
}
