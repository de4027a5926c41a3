// `npm run screenshot`: retakes docs/images/editor.png in a real VS Code. Its light twin goes to .cache/.
import { Editor } from './editor.js';

async function main() {
  const editor = await Editor.launch({
    viewport: { width: 1440, height: 1010 },
    scale: 1.5,
    settings: {
      'security.workspace.trust.enabled': false,
      'workbench.activityBar.location': 'hidden',
      'breadcrumbs.enabled': false,
      'editor.fontSize': 13,
      'editor.wordWrap': 'on',
      'editor.stickyScroll.enabled': false,
    },
  });
  try {
    await editor.open('blood-bank.pirp');
    await editor.command('View: Toggle Primary Side Bar Visibility');
    await editor.lens('Solve').click();
    await editor.panel.locator('[data-figure=status]', { hasText: 'Optimal' }).waitFor();
    await editor.goTo(21, 10);
    await editor.page.mouse.move(0, 0);
    for (const [theme, path] of [
      ['light', '.cache/editor-light.png'],
      ['dark', 'docs/images/editor.png'],
    ] as const) {
      await editor.setTheme(theme);
      await editor.panel.locator(`body.vscode-${theme}`).waitFor();
      await editor.page.waitForTimeout(2000);
      await editor.page.screenshot({ path });
    }
  } finally {
    await editor.close();
  }
}

void main();
