import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { TextDocument } from 'langium';
import { expect, onTestFinished } from 'vitest';
import { parse } from '../../src/language/index.js';

/** What every file needs besides its retailers. */
export const FRAME = 'horizon 3 days\nfleet { vehicles 2  capacity 100 }\ndepot Hub at (0, 0)\n';
export const PRODUCT = 'product Bread { price 10  shelf life 2 }\n';
export const QUAY = 'retailer Quay at (3, 4) { demand 10 }\n';

export async function instanceOf(text: string, path?: string) {
  const { instance, diagnostics } = await parse(text, { path });
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  return instance!;
}

export function edited(text: string, edits) {
  return TextDocument.applyEdits(TextDocument.create('', 'pirp', 0, text), edits);
}

/** A folder with these files, for the length of one test. */
export function folderWith(files: Record<string, string | Buffer>) {
  const folder = mkdtempSync(join(tmpdir(), 'pirp-language-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}
