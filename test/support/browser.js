import { chromium } from 'playwright-core';
import { findProgram } from './helpers.js';

/** Tests in a browser are skipped where there is none. */
export const browserPath =
  process.env.CHROMIUM ?? findProgram('chromium', 'chromium-browser', 'google-chrome');

export async function withPage(use) {
  const browser = await chromium.launch({
    executablePath: browserPath,
    args: ['--disable-gpu', '--disable-quic'],
  });
  try {
    return await use(await browser.newPage());
  } finally {
    await browser.close();
  }
}
