// Installs the package outside the checkout, from a tarball and from a git URL, and uses it as a user would.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const LOAD = '# MHz S RI R 50\n868 0.2 0.1\n';
const PROGRAM = `import { solveLadder, type Element } from 'volpert';
const elements: Element[] = [{ kind: 'resistor', connection: 'series', ohms: 25 }];
const { inputOhms } = solveLadder({ loadOhms: { re: 25, im: 0 }, sourceOhms: { re: 50, im: 0 }, elements, frequencyHz: 1e6 });
// @ts-expect-error -- this holds only if the types are really there
inputOhms.re satisfies string;
console.log(inputOhms.re);
`;

const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });

async function tryInstall(folder, source) {
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  writeFileSync(join(folder, 'program.ts'), PROGRAM);
  writeFileSync(join(folder, 'antenna.s1p'), LOAD);
  run(folder, 'npm', 'install', source);
  run(folder, 'node', resolve('node_modules/typescript/bin/tsc'), '--strict', '--module', 'nodenext', 'program.ts');
  assert.equal(run(folder, 'node', 'program.js').trim(), '50');

  const server = spawn(join(folder, 'node_modules/.bin/volpert'), ['--no-open', '--port', '0', 'antenna.s1p'], {
    cwd: folder,
  });
  try {
    const [output] = await once(server.stdout, 'data', { signal: AbortSignal.timeout(30_000) });
    const [address] = /http\S+/.exec(String(output));
    const textAt = async (path) => (await fetch(new URL(path, address))).text();
    const [, script] = /src="(.*?\.js)"/.exec(await textAt('.'));
    assert.ok((await textAt(script)).length > 1000);
    assert.equal(await textAt('opened-file'), LOAD);
  } finally {
    server.kill();
  }
  console.log(`Installed and used ${source}`);
}

const scratch = mkdtempSync(join(tmpdir(), 'volpert-install-'));
try {
  run('.', 'npm', 'pack', '--silent', '--pack-destination', scratch);
  await tryInstall(join(scratch, 'from-tarball'), join(scratch, readdirSync(scratch)[0]));
  await tryInstall(join(scratch, 'from-git'), `git+${pathToFileURL(resolve('.'))}`);
} catch (error) {
  console.error(error.stdout ?? '');
  throw error;
} finally {
  rmSync(scratch, { recursive: true });
}
