#!/usr/bin/env node
import { spawn } from 'node:child_process';
import { accessSync, constants, readFileSync, statSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { basename, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { cli } from '../locales/en/cli.ts';
import { createAppServer } from './server.ts';

/** The browser keeps designs by address, so the port is the same every time. */
const DEFAULT_PORT = 1939;
/** This file is built to lib/cli.js. */
const inPackage = (path: string) => fileURLToPath(new URL(`../${path}`, import.meta.url));

function fail(message: string, status = 1): never {
  console.error(`volpert: ${message}`);
  process.exit(status);
}

function readArguments() {
  try {
    const flag = { type: 'boolean' } as const;
    const options = {
      help: { ...flag, short: 'h' },
      version: { ...flag, short: 'v' },
      'no-open': flag,
      port: { type: 'string' },
    } as const;
    return parseArgs({ options, allowPositionals: true });
  } catch (error) {
    return fail(cli.seeHelp(`${(error as Error).message.split(/\.\s/)[0]}.`), 2);
  }
}

function checkedFile(path: string): string {
  try {
    if (!statSync(path).isFile()) fail(cli.notAFile(path));
    accessSync(path, constants.R_OK);
    return resolve(path);
  } catch (error) {
    return fail((error as NodeJS.ErrnoException).code === 'ENOENT' ? cli.missing(path) : cli.unreadable(path));
  }
}

function openBrowser(address: string): void {
  const openers: Record<string, string[] | undefined> = {
    darwin: ['open'],
    win32: ['rundll32', 'url.dll,FileProtocolHandler'],
  };
  const [command, ...rest] = openers[process.platform] ?? ['xdg-open'];
  spawn(command, [...rest, address], { stdio: 'ignore', detached: true })
    .on('error', () => console.log(cli.noBrowser))
    .unref();
}

function main(): void {
  const { values, positionals } = readArguments();
  if (values.help) return console.log(cli.help(DEFAULT_PORT));
  if (values.version)
    return console.log((JSON.parse(readFileSync(inPackage('package.json'), 'utf8')) as { version: string }).version);
  const portText = values.port ?? String(DEFAULT_PORT);
  const port = Number(portText);
  if (!/^\d+$/.test(portText) || port > 65_535) fail(cli.badPort(portText), 2);
  if (positionals.length > 1) fail(cli.seeHelp(cli.oneFile), 2);
  const file = positionals.map(checkedFile).at(0);

  const server = createAppServer(inPackage('dist'), file);
  server.on('error', ({ code, message }: NodeJS.ErrnoException) =>
    fail(code === 'EADDRINUSE' ? cli.busyPort(port) : cli.cannotListen(port, code ?? message)),
  );
  server.listen(port, '127.0.0.1', () => {
    const fragment = file ? `#open=${encodeURIComponent(basename(file))}` : '';
    const address = `http://127.0.0.1:${(server.address() as AddressInfo).port}/${fragment}`;
    console.log(cli.serving(address));
    if (!values['no-open']) openBrowser(address);
  });
}

main();
