import { URI } from 'langium';
import { createEditorServices } from '../src/language/editor/services.js';

const ROUNDS = 7;
const PERIODS = 6;

export interface EditorTiming {
  retailers: number;
  /** From a changed text to its diagnostics: parsing, Langium's build and every rule. */
  checkMs: number;
  /** Proposing retailers' names in a scenario at the end of the checked text. */
  completionMs: number;
}

/** Times the language server's own services on generated files. Each figure is the median of several rounds. */
export async function measureEditor(sizes = [200, 500, 1000, 2000]): Promise<EditorTiming[]> {
  const { shared, lsp } = createEditorServices();
  const { DocumentBuilder, LangiumDocumentFactory } = shared.workspace;
  const uri = URI.parse('untitled:bench.pirp');
  const timings: EditorTiming[] = [];
  for (const retailers of sizes) {
    const text = fileWith(retailers);
    const checks: number[] = [];
    const completions: number[] = [];
    for (let round = 0; round < ROUNDS; round++) {
      const start = performance.now();
      const document = LangiumDocumentFactory.fromString(text, uri);
      await DocumentBuilder.build([document], { validation: true });
      const checked = performance.now();
      const position = document.textDocument.positionAt(text.length - 2);
      const list = await lsp.CompletionProvider!.getCompletion(document, {
        textDocument: { uri: uri.toString() },
        position,
      });
      completions.push(performance.now() - checked);
      checks.push(checked - start);
      if (document.diagnostics?.length !== 0 || list?.items.length !== retailers) {
        throw new Error(`The editor misread the file of ${retailers} retailers.`);
      }
    }
    timings.push({ retailers, checkMs: median(checks), completionMs: median(completions) });
  }
  return timings;
}

function fileWith(retailers: number): string {
  const blocks = Array.from({ length: retailers }, (_, k) => {
    const demand = Array.from({ length: PERIODS }, (_, period) => 10 + ((k + 7 * period) % 30));
    return `// Shop ${k}
retailer Shop${k} at (${(k * 37) % 500}, ${(k * 91) % 500}) {
  demand [${demand.join(', ')}]
  stock 10
  capacity 120
  holding cost 0.25
}
`;
  });
  return `horizon ${PERIODS} days
product Bread { price 12  discount 20% per day  shelf life 2 days }
fleet { vehicles ${retailers}  capacity 100 }
depot Hub at (250, 250)
${blocks.join('\n')}
scenario Heatwave {
  demand +25%
  
}`;
}

function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}
