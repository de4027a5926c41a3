import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { plainText } from '../../src/extension/plain-text.js';
import { parse } from '../../src/language/index.js';

const { contributes } = JSON.parse(readFileSync('package.json', 'utf8'));
const manual = readFileSync('docs/editor.md', 'utf8');
const exampleOf = (step: string) =>
  /```pirp\n([^]*?)```/.exec(readFileSync(`media/walkthrough/${step}.md`, 'utf8'))![1];

test('the manual names every command and setting', () => {
  for (const { title, command } of contributes.commands) {
    expect(manual).toContain(title.replace('…', ''));
    expect(manual).toContain(`\`${command}\``);
  }
  for (const setting of Object.keys(contributes.configuration.properties))
    expect(manual).toContain(`\`${setting}\``);
});

test('each step of the walkthrough has its page', () => {
  for (const { media } of contributes.walkthroughs[0].steps) expect(existsSync(media.markdown)).toBe(true);
});

test("a new instance and the walkthrough's examples raise no diagnostic", async () => {
  const texts = [
    readFileSync('media/new-instance.pirp', 'utf8'),
    exampleOf('example'),
    exampleOf('example') + exampleOf('uncertainty'),
  ];
  for (const text of texts) expect((await parse(text)).diagnostics).toEqual([]);
});

test('plain text reads the same, but holds no link and no icon', () => {
  const name = '[a](command:b) $(alert)';
  expect(plainText(name)).not.toMatch(/\]\(|\$\(/);
  expect(plainText(name).replaceAll('\u200B', '')).toBe(name);
});
