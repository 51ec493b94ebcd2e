import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { build } from 'esbuild';
import { chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];
const OFFLINE = ['--disable-background-networking', '--disable-component-update', '--disable-sync', '--disable-quic'];

/** Starts the Chromium that CHROMIUM_PATH names, or else the one on PATH. */
export function launchChromium() {
  const onPath = (process.env.PATH ?? '').split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
  const executablePath = process.env.CHROMIUM_PATH ?? onPath.find((file) => existsSync(file));
  if (!executablePath) throw new Error('Chromium is not on PATH; install it or set CHROMIUM_PATH');
  return chromium.launch({ executablePath, args: [...OFFLINE, '--disable-gpu', '--font-render-hinting=none'] });
}

/** Bundles module source, whose imports start at the project root, into a script that sets `globalName`. */
export async function bundleScript(contents, globalName) {
  const stdin = { contents, resolveDir: join(import.meta.dirname, '../..') };
  const { outputFiles } = await build({ stdin, globalName, bundle: true, format: 'iife', write: false });
  return outputFiles[0].text;
}
