// For *.browser.test.ts: a folder served on loopback, and a Chromium that notes what goes wrong.
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import axe from 'axe-core';
import { chromium, type Browser, type BrowserContextOptions, type Page } from 'playwright-core';

const TYPES = new Map([
  ['.html', 'text/html; charset=utf-8'],
  ['.js', 'text/javascript'],
  ['.css', 'text/css'],
  ['.svg', 'image/svg+xml'],
  ['.wasm', 'application/wasm'],
]);

/** Serves a folder at `base`, as a static host would: `/a/` is `a/index.html` and `/a` is `a.html`. */
export async function serve(folder: string, base = '/') {
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url ?? '/', 'http://127.0.0.1');
    const path = join('/', decodeURIComponent(pathname.slice(base.length)));
    const file = path.endsWith('/') ? `${path}index.html` : extname(path) ? path : `${path}.html`;
    const body = await readFile(join(folder, file)).catch(() => undefined);
    const type = TYPES.get(extname(file)) ?? 'application/octet-stream';
    if (body && pathname.startsWith(base))
      response.writeHead(200, { 'content-type': type }).end(body);
    else response.writeHead(404).end();
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}`,
    close: () => void server.close().closeAllConnections(),
  };
}

export const launch = (): Promise<Browser> =>
  chromium.launch({
    executablePath: process.env.RECOURSE_CHROMIUM,
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--no-first-run',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
    ],
  });

/**
 * Opens a page. `problems` gathers its console errors, exceptions, failed responses and requests to
 * any other origin, which are stopped. `requests` gathers the method and address of every request.
 */
export async function visit(browser: Browser, url: string, options: BrowserContextOptions = {}) {
  const page = await browser.newPage(options);
  const problems: string[] = [];
  const requests: string[] = [];
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  page.on('pageerror', (error) => problems.push(String(error)));
  page.on('request', (request) => requests.push(`${request.method()} ${request.url()}`));
  page.on(
    'response',
    (reply) => reply.status() >= 400 && problems.push(`${reply.status()} ${reply.url()}`),
  );
  await page.context().route(
    ({ origin }) => origin !== new URL(url).origin,
    (route) => {
      problems.push(`outside request: ${route.request().url()}`);
      return route.abort();
    },
  );
  await page.goto(url);
  return { page, problems, requests };
}

/** What axe-core finds serious or critical in the page as it is now: each rule, and where it fails. */
export async function inaccessible(page: Page): Promise<string[]> {
  // Evaluated, and not added as a script, which a page's Content-Security-Policy would refuse.
  if (!(await page.evaluate(() => 'axe' in globalThis))) await page.evaluate(axe.source);
  const { violations } = await page.evaluate<axe.AxeResults>(
    `axe.run({ resultTypes: ['violations'] })`,
  );
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target.join(' ')}`));
}
