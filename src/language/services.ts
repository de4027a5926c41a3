import {
  createDefaultCoreModule,
  createDefaultSharedCoreModule,
  createLangiumParser,
  CstNodeBuilder,
  EmptyFileSystem,
  inject,
} from 'langium';
import type { LangiumCoreServices, Module, PartialLangiumCoreServices } from 'langium';
import { PirpGeneratedModule, PirpGeneratedSharedModule } from './generated/module.js';
import { PirpLexer, PirpValueConverter } from './syntax/lexer.js';

/** The lexer keeps the comments. Langium's search for their place, even when there are none, takes quadratic time. */
class CommentFreeNodeBuilder extends CstNodeBuilder {
  override addHiddenNodes(): void {}
}

export const PirpSyntaxModule: Module<LangiumCoreServices, PartialLangiumCoreServices> = {
  parser: {
    Lexer: () => new PirpLexer(),
    LangiumParser: (services) =>
      Object.defineProperty(createLangiumParser(services), 'nodeBuilder', {
        value: new CommentFreeNodeBuilder(),
      }),
    ValueConverter: () => new PirpValueConverter(),
  },
};

/** What it takes to parse, without the editor's services. */
export function createCoreServices(): LangiumCoreServices {
  const shared = inject(createDefaultSharedCoreModule(EmptyFileSystem), PirpGeneratedSharedModule);
  return inject(createDefaultCoreModule({ shared }), PirpGeneratedModule, PirpSyntaxModule);
}
