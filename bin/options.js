import { parseArgs } from 'node:util';

// Not a port that development servers share: a browser keeps the offline copy for this address.
const DEFAULT_PORT = '4340';
const LOOPBACK = '127.0.0.1';

export const HELP = `Usage: frustum-lab [options]

Serves Frustum Lab, an interactive picture of 3D projection.

  --port <number>   port to listen on, or 0 for any free one (default ${DEFAULT_PORT})
  --host <address>  address to listen on (default ${LOOPBACK}: this computer only)
  --open            open it in the default browser
  --help            show this help
  --version         show the version`;

/**
 * Throws an error with a message for the user if the arguments make no sense.
 * @param {string[]} args
 */
export function readOptions(args) {
  const { values } = parseArgs({
    args,
    options: {
      port: { type: 'string', default: DEFAULT_PORT },
      host: { type: 'string', default: LOOPBACK },
      open: { type: 'boolean' },
      help: { type: 'boolean', short: 'h' },
      version: { type: 'boolean', short: 'v' },
    },
  });
  if (!/^\d+$/.test(values.port) || Number(values.port) > 65535)
    throw new Error(`--port must be a whole number from 0 to 65535, not "${values.port}".`);
  // Node takes an empty host to mean every network.
  if (values.host.trim() === '') throw new Error(`--host needs an address, such as ${LOOPBACK}.`);
  return { ...values, port: Number(values.port) };
}
