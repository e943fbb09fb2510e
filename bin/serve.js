import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import { isIPv6 } from 'node:net';
import { join } from 'node:path';
import sirv from 'sirv';

/**
 * @param {NodeJS.ErrnoException} error
 * @param {string} host
 * @param {number} port
 */
function explain({ code, syscall, message }, host, port) {
  if (code === 'EADDRINUSE')
    return `Port ${port} is already in use. Choose another with --port, or --port 0 for any free one.`;
  if (code === 'EACCES') return `You are not allowed to use port ${port}. Choose one above 1023 with --port.`;
  if (code === 'EADDRNOTAVAIL' || syscall === 'getaddrinfo')
    return `--host "${host}" is not an address of this computer.`;
  return `Could not listen on ${host}, port ${port}: ${message}`;
}

/**
 * Serves the files in `site` and nothing else.
 * @param {string} site
 * @param {{ host: string, port: number }} options
 * @returns {Promise<string>} The site's address.
 */
export async function serve(site, { host, port }) {
  if (!existsSync(join(site, 'index.html')))
    throw new Error(`There is no built site in ${site}. Run "npm run build" first.`);
  // `dev` looks files up at each request, so a rebuild or an upgrade under a running server is safe.
  const files = sirv(site, { dev: true, etag: true });
  const server = createServer((request, response) => {
    // The site needs no ranges, and sirv throws on a backward one.
    delete request.headers.range;
    files(request, response, () => void response.writeHead(404).end('Not found'));
  });
  await once(server.listen(port, host), 'listening').catch((error) => {
    throw new Error(explain(error, host, port));
  });
  const bound = /** @type {import('node:net').AddressInfo} */ (server.address());
  const name = ['0.0.0.0', '::'].includes(bound.address) ? 'localhost' : host;
  return `http://${isIPv6(name) ? `[${name}]` : name}:${bound.port}/`;
}
