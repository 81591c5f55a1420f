// npm runs this before it packs the project or installs it from a git URL, and also after an install in a checkout,
// where there is nothing to do. It runs on the machine's own Node, perhaps before anything is installed.
import { spawnSync } from 'node:child_process';
import { realpathSync } from 'node:fs';

const { npm_command: command, INIT_CWD: from = '.' } = process.env;
const inCheckout = realpathSync(from).startsWith(realpathSync('.'));

if (!inCheckout || command === 'pack' || command === 'publish') {
  // Its output goes to standard error, because callers read the packed file's name from standard output.
  const { status } = spawnSync('npm run build', {
    stdio: ['ignore', 2, 2],
    shell: true,
    env: { ...process.env, npm_config_global: 'false', npm_config_dry_run: 'false' },
  });
  process.exit(status ?? 1);
}
