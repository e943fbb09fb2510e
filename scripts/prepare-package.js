// npm runs this for `npm pack` and for an install from git, which both need the built site.
// It also runs it after installing a checkout's own dependencies, which does not.
import { execSync } from 'node:child_process';

const {
  npm_command: command = '',
  npm_config_local_prefix: project,
  npm_config_global: global,
} = process.env;
const isOwnInstall = ['ci', 'install'].includes(command) && project === process.cwd() && global !== 'true';

// The log goes to stderr, so that the output of `npm pack` stays the tarball's name.
if (!isOwnInstall) execSync('npm run build', { stdio: ['ignore', process.stderr, process.stderr] });
