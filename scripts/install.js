// Installs the locked dependencies unless they are already in place.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const root = new URL('..', import.meta.url);
const packagesIn = (path) => JSON.parse(readFileSync(new URL(path, root), 'utf8')).packages;

function upToDate() {
  if (!existsSync(new URL('node_modules/.package-lock.json', root))) return false;
  const installed = packagesIn('node_modules/.package-lock.json');
  return Object.entries(packagesIn('package-lock.json')).every(
    ([path, wanted]) => path === '' || wanted.optional || installed[path]?.version === wanted.version,
  );
}

const [major, minor] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`Volpert needs Node 20.19 or later; this is ${process.versions.node}.`);
  process.exit(1);
}
if (!upToDate()) execSync('npm ci --include=dev --ignore-scripts', { cwd: root, stdio: 'inherit' });
