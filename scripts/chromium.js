import { existsSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { onPath } from './system.js';

/** Chromium from CHROMIUM_PATH, PATH or Playwright's own install, in that order. */
export function findChromium() {
  const setting = process.env.CHROMIUM_PATH;
  if (setting && !existsSync(setting)) throw new Error(`CHROMIUM_PATH names ${setting}, which does not exist.`);
  const playwrights = chromium.executablePath();
  return (
    setting ||
    onPath('chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable') ||
    (existsSync(playwrights) ? playwrights : undefined)
  );
}

export const launchOptions = () => ({ executablePath: findChromium(), args: ['--disable-quic'] });
