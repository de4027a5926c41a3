import { createDefaultCoreModule, createDefaultSharedCoreModule, EmptyFileSystem, inject } from 'langium';
import type { LangiumCoreServices, Module, PartialLangiumCoreServices } from 'langium';
import { PirpGeneratedModule, PirpGeneratedSharedModule } from './generated/module.js';
import { PirpLexer, PirpValueConverter } from './syntax/lexer.js';

export const PirpSyntaxModule: Module<LangiumCoreServices, PartialLangiumCoreServices> = {
  parser: {
    Lexer: () => new PirpLexer(),
    ValueConverter: () => new PirpValueConverter(),
  },
};

/** What it takes to parse, without the editor's services. */
export function createCoreServices(): LangiumCoreServices {
  const shared = inject(createDefaultSharedCoreModule(EmptyFileSystem), PirpGeneratedSharedModule);
  return inject(createDefaultCoreModule({ shared }), PirpGeneratedModule, PirpSyntaxModule);
}
