import { InputError } from '../model/errors.js';
import { LIMITS } from '../model/limits.js';

// Each of these throws an `InputError` that names the place, what belongs there, and what was found.

export function ensure(holds: boolean, message: string): void {
  if (!holds) throw new InputError(message);
}

export function object<T>(value: T, place: string): asserts value is NonNullable<T> {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) refuse(value, place, 'an object');
}

export function text(value: unknown, place: string): void {
  if (typeof value !== 'string') refuse(value, place, 'text');
}

export function oneOf(value: string, place: string, choices: readonly string[]): void {
  if (!choices.includes(value)) refuse(value, place, `one of ${choices.join(', ')}`);
}

export function number(value: unknown, place: string, min = 0, max: number = LIMITS.magnitude): void {
  if (!within(value, min, max)) refuse(value, place, `a number from ${min} to ${max}`);
}

export function whole(value: unknown, place: string, min = 0, max: number = LIMITS.magnitude): void {
  if (!Number.isInteger(value) || !within(value, min, max))
    refuse(value, place, `a whole number from ${min} to ${max}`);
}

export function list(value: unknown[], place: string, length?: number): void {
  if (!Array.isArray(value)) refuse(value, place, 'a list');
  if (length !== undefined && value.length !== length) refuse(value, place, `a list of ${length}`);
}

export function numbers(
  values: number[],
  place: string,
  length: number,
  max: number = LIMITS.magnitude,
): void {
  list(values, place, length);
  const wrong = values.findIndex((value) => !within(value, 0, max));
  if (wrong >= 0) number(values[wrong], `${place}[${wrong}]`, 0, max);
}

function within(value: unknown, min: number, max: number): boolean {
  return typeof value === 'number' && value >= min && value <= max;
}

function refuse(value: unknown, place: string, wanted: string): never {
  throw new InputError(`${place} must be ${wanted}, not ${shown(value)}.`);
}

function shown(value: unknown): string {
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 40));
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}
