// npm runs this for `npm pack` and for an install from git, which both need the built site.
// It also runs it after installing a checkout's own dependencies, which does not.
import { execSync } from 'node:child_process';

const { env } = process;
const isGlobal = env.npm_config_global === 'true';
const isOwnInstall =
  ['ci', 'install'].includes(env.npm_command ?? '') &&
  env.npm_config_local_prefix === process.cwd() &&
  !isGlobal;

// npm would link the command to its temporary clone, delete the clone and report success.
if (isGlobal && env._PACOTE_NO_PREPARE_ && env.npm_config_install_links !== 'true') {
  console.error('To install frustum-lab globally from git, add --install-links to the npm command.');
  process.exit(1);
}

// The log goes to stderr, so that `npm pack --json` stays readable by programs.
if (!isOwnInstall) execSync('npm run build', { stdio: ['ignore', process.stderr, process.stderr] });
