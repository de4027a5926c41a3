import { quoted } from '../formats/numbers.js';
import { InputError } from '../solver/model/errors.js';
import { settingNamed, type Setting } from './settings.js';
import type { SettingValue } from './summary.js';

const MOST_VALUES = 10_000;
const DECIMAL = String.raw`[+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?`;
const NUMBER = new RegExp(String.raw`^(${DECIMAL})\s*(?:(%)|/\s*(${DECIMAL}))?$`, 'i');
const RANGE = /^(.+?)\.\.(.+?)(?:(?:\sby\s|:)(.+))?$/i;

/** Reads a list such as `0, 10%, 1/5`, in which `1..4` and `0..1 by 0.25` are ranges. Repeats are dropped. */
export function parseValues(name: string, text: string): SettingValue[] {
  const setting = settingNamed(name);
  const values = text.split(',').flatMap((item) => {
    const range = setting.choices ? null : RANGE.exec(item);
    return range ? readRange(setting, range) : [parseValue(name, item)];
  });
  return [...new Set(values)];
}

export function parseValue(name: string, text: string): SettingValue {
  const setting = settingNamed(name);
  if (!setting.choices) return checked(setting, readNumber(setting, text));
  const word = text.trim().toLowerCase();
  if (setting.choices.includes(word)) return word;
  throw new InputError(`${name} must be one of ${setting.choices.join(', ')}, not ${quoted(text.trim())}.`);
}

/** The text that `parseValue` reads back. */
export function formatValue(name: string, value: SettingValue): string {
  return settingNamed(name).kind === 'share' ? `${tidy(Number(value) * 100)}%` : String(value);
}

/** Takes off the noise of binary arithmetic, so that 0.1 + 0.2 and 30% are both 0.3. */
export function tidy(value: number): number {
  return Number(value.toFixed(12)) + 0;
}

function readNumber({ name, kind }: Setting, text: string): number {
  const [, digits, percent, divisor] = NUMBER.exec(text.trim()) ?? [];
  const value = percent ? tidy(Number(digits) / 100) : Number(digits) / Number(divisor ?? 1);
  if (Number.isFinite(value) && (!percent || kind === 'share')) return value + 0;
  const form = kind === 'share' ? 'a share such as 20%, 0.2 or 1/5' : 'a number';
  throw new InputError(`${name} must be ${form}, not ${quoted(text.trim())}.`);
}

function checked({ name, kind, range, whole }: Setting, value: number): number {
  const [least, most] = range!;
  if (whole && !Number.isInteger(value)) throw new InputError(`${name} must be whole, not ${value}.`);
  if (value >= least && value <= most) return value;
  const limit = value < least ? `at least ${formatValue(name, least)}` : `at most ${formatValue(name, most)}`;
  const hint = kind === 'share' && Math.abs(value) <= 100 ? ` For a percentage, write ${value}%.` : '';
  throw new InputError(`${name} must be ${limit}, not ${formatValue(name, value)}.${hint}`);
}

function readRange(setting: Setting, [text, from, to, by]: string[]): number[] {
  const [first, last] = [from, to].map((end) => checked(setting, readNumber(setting, end)));
  const fault = (cause: string): InputError =>
    new InputError(`The range ${quoted(text.trim())} of ${setting.name} ${cause}.`);
  if (by === undefined && setting.kind === 'share') throw fault('needs a step, as in 0..20%:5%');
  const step = by === undefined ? 1 : readNumber(setting, by);
  if (!(step > 0 && last >= first)) throw fault('must rise');
  const length = Math.floor((last - first) / step + 1e-9) + 1;
  if (length > MOST_VALUES) throw fault(`has more than ${MOST_VALUES} values`);
  return Array.from({ length }, (_, k) => checked(setting, tidy(first + k * step)));
}
