import { GrammarAST, GrammarUtils } from 'langium';
import { PirpGrammar } from '../generated/grammar.js';

/** The symbol that follows the last token. */
export const END = 'END';

/** One keyword, sign or terminal of the grammar, in one of the places where it can stand. */
export interface Step {
  /** A keyword or sign as written, or a terminal's name in capitals. */
  symbol: string;
  /** The rules that it lies in, outermost first. */
  rules: string[];
  /** The innermost feature that it is assigned to. */
  feature?: string;
  /** Set on the first step of a statement, and of a line in a block. */
  opens?: 'statements' | 'lines';
}

/** A place between two tokens. */
export class State {
  /** What may come next. */
  readonly steps: Step[];
  private readonly moves = new Map<string, Move | undefined>();

  constructor(private readonly nodes: Node[]) {
    this.steps = nodes.map((node) => node.step!);
  }

  move(symbol: string): Move | undefined {
    const known = this.moves.get(symbol);
    if (known) return known;
    const taken = this.nodes.filter((node) => node.step!.symbol === symbol);
    if (taken.length === 0) return undefined;
    const move = { step: taken[0].step!, state: stateAt(taken.flatMap((node) => node.next)) };
    this.moves.set(symbol, move);
    return move;
  }

  /** Whether a statement or a line may start here. */
  get between(): boolean {
    return this.steps.some((step) => step.opens);
  }
}

export interface Move {
  step: Step;
  state: State;
}

/** A node without a step only joins others. */
interface Node {
  id: number;
  step?: Step;
  next: Node[];
}

const nodes: Node[] = [];
const states = new Map<string, State>();
let start: State | undefined;

export function startState(): State {
  const entry = GrammarUtils.getEntryRule(PirpGrammar())!;
  return (start ??= stateAt([
    compile(entry.definition, node([], { symbol: END, rules: [] }), { rules: [] }),
  ]));
}

export function allSteps(): Step[] {
  startState();
  return nodes.flatMap(({ step }) => step ?? []);
}

export function isKeyword(symbol: string): boolean {
  return /^[a-z]/.test(symbol);
}

function node(next: Node[], step?: Step): Node {
  nodes.push({ id: nodes.length, step, next });
  return nodes.at(-1)!;
}

function stateAt(entries: Node[]): State {
  const reached = stepsFrom(entries);
  const key = reached.map(({ id }) => id).join();
  if (!states.has(key)) states.set(key, new State(reached));
  return states.get(key)!;
}

function stepsFrom(entries: Node[]): Node[] {
  return [...new Set(entries.flatMap((entry) => (entry.step ? entry : stepsFrom(entry.next))))];
}

type Context = Pick<Step, 'rules' | 'feature'>;

/** Thompson's construction: gives the node at which `element` starts, when `after` follows it. */
function compile(element: GrammarAST.AbstractElement, after: Node, context: Context): Node {
  if (!element.cardinality) return compileOnce(element, after, context);
  if (element.cardinality === '?') return node([compileOnce(element, after, context), after]);
  const loop = node([]);
  const body = compileOnce(element, loop, context);
  loop.next.push(body, after);
  return element.cardinality === '*' ? loop : body;
}

function compileOnce(element: GrammarAST.AbstractElement, after: Node, context: Context): Node {
  if (GrammarAST.isKeyword(element)) return node([after], { ...context, symbol: element.value });
  if (GrammarAST.isAlternatives(element))
    return node(element.elements.map((e) => compile(e, after, context)));
  if (GrammarAST.isGroup(element))
    return element.elements.reduceRight((n, e) => compile(e, n, context), after);
  if (GrammarAST.isAssignment(element)) {
    const { feature } = element;
    const first = compile(element.terminal, after, { ...context, feature });
    if (feature === 'statements' || feature === 'lines') {
      for (const { step } of stepsFrom([first])) step!.opens = feature;
    }
    return first;
  }
  if (!GrammarAST.isRuleCall(element)) return after;
  const rule = element.rule.ref!;
  return GrammarAST.isParserRule(rule)
    ? compile(rule.definition, after, { ...context, rules: [...context.rules, rule.name] })
    : node([after], { ...context, symbol: rule.name });
}
