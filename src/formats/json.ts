/** Indented JSON, with each list of numbers on one line. Control characters of every kind are escaped. */
export function writeJson(value: unknown): string {
  const text = JSON.stringify(value, null, 2)
    // A string holds no raw line break, so only real lists match.
    .replace(/\[\n[-+\d.e,\s]+\]/g, (list) => list.replace(/\s+/g, '').replaceAll(',', ', '))
    .replace(/[\x7F-\x9F]/g, (control) => `\\u00${control.charCodeAt(0).toString(16)}`);
  return `${text}\n`;
}
