import { createHash } from 'node:crypto';
import type { Instance } from '../../solver/model/instance.js';

/** Changes with the text, and through the instance with any data file that the text reads. */
export function fingerprintOf(text: string, instance: Instance | undefined): string {
  return createHash('sha256')
    .update(JSON.stringify([text, instance]))
    .digest('hex');
}
