// Installs the programs that the tests drive: Chromium (required) and ngspice (its tests skip without it).
import { spawnSync } from 'node:child_process';
import { findChromium } from './chromium.js';
import { installDebianPackage, onPath } from './system.js';

if (!findChromium() && !installDebianPackage('chromium')) {
  spawnSync('npx playwright install chromium', { stdio: 'inherit', shell: true });
}
if (!findChromium()) {
  console.error(`The browser tests need Chromium. Do one of these, then run the command again:
  sudo apt-get install chromium
  npx playwright install chromium
  export CHROMIUM_PATH=/path/to/chrome`);
  process.exit(1);
}
if (!onPath('ngspice') && !installDebianPackage('ngspice')) {
  console.warn('ngspice is not on PATH, so its cross-checks will be skipped. Try: sudo apt-get install ngspice');
}
