import type { Browser } from 'playwright-core';
import { findProgram } from '../../scripts/programs.mjs';

export const browserPath =
  process.env.PIRP_BROWSER ||
  ['chromium', 'chromium-browser', 'google-chrome'].map(findProgram).find(Boolean);

/** A headless Chromium that can reach only this machine. The caller closes it. */
export async function launchBrowser(): Promise<Browser> {
  const { chromium } = await import('playwright-core');
  return chromium.launch({
    executablePath: browserPath,
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--disable-quic',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    ],
  });
}
