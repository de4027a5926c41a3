import { planningCount, usableVehicles } from '../model/counts.js';
import { InputError } from '../model/errors.js';
import type { Instance, Model } from '../model/instance.js';
import { usesScenarios } from '../model/settings.js';

/** The most coefficients that a compact model may have. */
export const MAX_COEFFICIENTS = 4_000_000;

/** At least the number of coefficients in the compact model, and close to it. Builds nothing. */
export function compactSize(instance: Instance, model: Model): number {
  const { periods } = instance;
  const retailers = instance.retailers.length;
  const vehicles = usableVehicles(instance);
  const routing = periods * vehicles * (5 * retailers ** 2 + 2 * retailers + 2);
  const deliveries = 5 * vehicles * retailers * periods;
  if (model === 'classic') return routing + deliveries + periods * (retailers * (vehicles + 3) + 2);
  let lots = periods;
  for (let age = 0; age <= instance.product!.shelfLife && age < periods; age++) {
    lots += (periods - age) * (age + (model === 'robust' ? 3 : 2));
  }
  return routing + planningCount(instance, model) * (deliveries + retailers * lots + 4);
}

/** Throws an `InputError` if the compact model is too large to build. */
export function assertCompactFits(instance: Instance, model: Model): void {
  const size = compactSize(instance, model);
  if (size <= MAX_COEFFICIENTS) return;
  const count = (value: number): string => value.toLocaleString('en-US');
  const smaller = `fewer retailers, ${usesScenarios(model) ? 'periods or scenarios' : 'periods or vehicles'}`;
  throw new InputError(
    `The compact ${model} model is too large to build: about ${count(size)} coefficients, and the limit is ` +
      `${count(MAX_COEFFICIENTS)}. Use ${smaller}, or solve it by branch-and-cut.`,
  );
}
