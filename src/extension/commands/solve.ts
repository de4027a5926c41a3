import type { Uri } from 'vscode';
import type { Model } from '../../solver/model/instance.js';
import { threadSetting, type Studio } from '../studio.js';
import { solving } from '../workbook/work.js';
import { perform, readSource, type Source } from './source.js';

/** Without a model, solves the file's own. */
export async function solveFile(studio: Studio, uri: Uri, model?: Model): Promise<void> {
  await solveSource(studio, await readSource(studio, uri), model);
}

/** Solves the same model as the last time. */
export async function solveAgain(studio: Studio, uri: Uri): Promise<void> {
  const source = await readSource(studio, uri);
  await solveSource(studio, source, source.lastModel);
}

function solveSource(studio: Studio, source: Source, model: Model | undefined): Promise<void> {
  const work = solving(source.instance, { model, threads: threadSetting() });
  source.workbook.model = model;
  return perform(studio, source, work);
}
