/**
 * Keeps users' text from being read as markup. Notifications and input boxes turn `[label](command:…)` into a
 * link, and pick lists and the status bar turn `$(name)` into an icon. A zero-width space parts both.
 */
export function plainText(text: string): string {
  return text.replace(/([\]$])\(/g, '$1\u200B(');
}
