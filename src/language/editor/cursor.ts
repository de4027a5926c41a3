import type { TextDocument } from 'langium';
import type { Position } from 'vscode-languageserver';
import type { Range } from '../parsed.js';
import { walk } from '../syntax/guide.js';
import { scan } from '../syntax/scanner.js';
import type { Token } from '../syntax/tokens.js';

/** What surrounds the place where the user types. */
export interface Cursor {
  /** What comes before the word or string that is being typed. */
  tokens: Token[];
  /** That word or string, which a completion replaces. */
  range: Range;
  /** Its text up to the cursor. */
  typed: string;
  /** Whether it is the first thing on its line. */
  startsLine: boolean;
  /** Whether its line goes on after it, with more than a closing brace or a comment. */
  midLine: boolean;
}

/** Nothing within a comment, or at the end of a number or a string. */
export function cursorAt(document: TextDocument, position: Position): Cursor | undefined {
  const offset = document.offsetAt(position);
  const { lexemes, comments } = scan(document.getText().slice(0, offset));
  lexemes.pop();
  const touches = ({ offset: start, text }: { offset: number; text: string }): boolean =>
    start + text.length === offset;
  if (comments.slice(-1).some((comment) => touches(comment) && comment.text.startsWith('//')))
    return undefined;
  const last = lexemes.at(-1);
  const partial = last && touches(last) && last.kind !== 'SIGN' ? lexemes.pop() : undefined;
  if (partial && partial.kind !== 'WORD' && !/^"(\\.|[^"\\])*$/.test(partial.text)) return undefined;

  const line = document.getText({ start: position, end: { line: position.line + 1, character: 0 } });
  const tail = partial?.kind === 'UNCLOSED' ? /^(?:[^"\r\n]*")?/ : partial ? /^[\p{L}\p{M}\p{N}_-]*/u : /^/;
  const rest = tail.exec(line)![0];
  return {
    tokens: walk(lexemes).tokens,
    range: {
      start: partial?.range.start ?? position,
      end: { line: position.line, character: position.character + rest.length },
    },
    typed: partial?.text ?? '',
    startsLine: lexemes.at(-1)?.range.end.line !== position.line,
    midLine: !/^\s*($|\}|\/[/*])/.test(line.slice(rest.length)),
  };
}
