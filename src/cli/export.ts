import type { Command } from 'commander';
import { exportModel, type ExportOptions } from '../solver/index.js';
import { formatOption, modelOption } from './options.js';
import { FILE_ARGUMENT, loadSource } from './source.js';
import { printFile } from './terminal.js';

export function registerExport(program: Command): void {
  program
    .command('export')
    .description('print the compact model for another solver')
    .argument('<file>', FILE_ARGUMENT)
    .addOption(formatOption())
    .addOption(modelOption())
    .action(async (file: string, options: ExportOptions) => {
      const source = await loadSource(file);
      if (source) printFile(await exportModel(source.instance, options).result);
    });
}
