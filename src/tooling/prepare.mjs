// npm runs this before it packs the project or installs it from a git URL, and also after an install in a checkout,
// where there is nothing to do. It runs on the machine's own Node, perhaps before anything is installed.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, realpathSync, renameSync, unlinkSync } from 'node:fs';
import { join, sep } from 'node:path';

const { npm_command: command, npm_config_global_prefix: prefix = '', INIT_CWD: from = '.' } = process.env;
const here = realpathSync('.');

/**
 * To install from git, npm first runs `npm install` in a temporary clone, and passes `--global` on to it. That sets the
 * package's folder aside for a link to the clone, which is then deleted, and the command is lost with no error.
 */
function undoLinkToTemporaryClone() {
  const modules = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules');
  const link = join(modules, 'fivestage');
  if (!existsSync(link) || realpathSync(link) !== here) return;
  const aside = readdirSync(modules).find((name) => name.startsWith('.fivestage-'));
  if (!aside) return;
  unlinkSync(link);
  renameSync(join(modules, aside), link);
}

if (process.env._PACOTE_NO_PREPARE_) undoLinkToTemporaryClone();

const inCheckout = `${realpathSync(from)}${sep}`.startsWith(`${here}${sep}`);
if (!inCheckout || command === 'pack' || command === 'publish') {
  // Its output goes to standard error, because callers read the packed file's name from standard output.
  const { status } = spawnSync('npm run build', {
    stdio: ['ignore', 2, 2],
    shell: true,
    env: {
      ...process.env,
      npm_config_global: 'false',
      npm_config_location: 'project',
      npm_config_dry_run: 'false',
    },
  });
  process.exit(status ?? 1);
}
