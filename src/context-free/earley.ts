import type { Word } from "../automata/alphabet.js";
import type { Budget } from "../automata/budget.js";
import { OutOfBudget } from "../automata/budget.js";
import type { Cfg, Production } from "./cfg.js";
import { isVariable, withoutUseless } from "./cfg.js";

export interface ParseTree {
  readonly rule: Production;
  /** One for each variable of the rule's body. */
  readonly children: readonly ParseTree[];
}

export interface Parse {
  readonly accepted: boolean;
  /** The length of the longest prefix with which some word of the language begins, or -1 if there is no word. */
  readonly viable: number;
  /** None, the only parse tree, or two of several. */
  trees(budget: Budget): ParseTree[];
}

/** A → α • β, where α derives the word from `from` up to the position that has the item. */
interface Item {
  readonly rule: number;
  readonly dot: number;
  readonly from: number;
  /** The first two ways in which it came about. */
  readonly ways: { readonly before: Item; readonly child: Span | undefined }[];
}

/** A variable that derives a piece of the word, with the first two complete items that say so. */
type Span = Item[];

/** What a new item costs, in steps: this ties the budget to the memory used. */
const ITEM_COST = 6;
/** Trees are built by recursion. */
const HIGHEST_TREE = 1500;

/** Earley's parser. It takes any grammar, and shares no code with the comparison by slices, whose words it confirms. */
export class EarleyParser {
  private readonly rules: readonly Production[];
  private readonly byHead: number[][];
  /** The dotted rules are numbered. This has the number of each rule's first. */
  private readonly firstDot: number[] = [];

  constructor(cfg: Cfg, budget: Budget) {
    this.rules = withoutUseless(cfg, budget).rules;
    this.byHead = Array.from({ length: cfg.variables }, () => []);
    let dots = 0;
    for (const [rule, { head, body }] of this.rules.entries()) {
      this.byHead[head].push(rule);
      this.firstDot.push(dots);
      dots += body.length + 1;
    }
  }

  parse(word: Word, budget: Budget): Parse {
    const positions = word.length + 1;
    /** At each position, the items whose dot stands before each variable. */
    const waiting: Map<number, Item[]>[] = [];
    let items = new Map<number, Item>();
    let spans = new Map<number, Span>();
    const add = (into: typeof items, rule: number, dot: number, from: number) => {
      const key = (this.firstDot[rule] + dot) * positions + from;
      const known = into.get(key);
      budget.spend(known ? 1 : ITEM_COST);
      const item = known ?? { rule, dot, from, ways: [] };
      if (!known) into.set(key, item);
      return item;
    };
    const advance = (into: typeof items, before: Item, child?: Span) => {
      const { ways } = add(into, before.rule, before.dot + 1, before.from);
      if (ways.length < 2) ways.push({ before, child });
    };
    const predict = (variable: number, at: number) => {
      waiting[at].set(variable, []);
      for (const rule of this.byHead[variable]) add(items, rule, 0, at);
    };

    let viable = -1;
    for (let at = 0; at < positions && (at === 0 || items.size > 0); at++) {
      waiting.push(new Map());
      spans = new Map();
      if (at === 0) predict(0, 0);
      const scanned = new Map<number, Item>();
      for (const item of items.values()) {
        viable = at;
        const { head, body } = this.rules[item.rule];
        const next = body[item.dot];
        if (item.dot === body.length) {
          const known = spans.get(head * positions + item.from);
          const span = known ?? [];
          if (span.length < 2) span.push(item);
          if (known) continue;
          spans.set(head * positions + item.from, span);
          for (const parent of waiting[item.from].get(head) ?? []) advance(items, parent, span);
        } else if (isVariable(next)) {
          if (!waiting[at].has(~next)) predict(~next, at);
          waiting[at].get(~next)?.push(item);
          const empty = spans.get(~next * positions + at);
          if (empty) advance(items, item, empty);
        } else if (next === word[at]) advance(scanned, item);
      }
      items = scanned;
    }
    const root = viable === word.length ? spans.get(0) : undefined;
    return { accepted: root !== undefined, viable, trees: (steps) => (root ? this.treesOf(root, steps) : []) };
  }

  /** The first way of each item rests on earlier items alone. A second tree takes a second way once. */
  private treesOf(root: Span, budget: Budget): ParseTree[] {
    let mayTurn = false;
    const choose = <T>(ways: readonly T[]): T => {
      if (!mayTurn || ways.length < 2) return ways[0];
      mayTurn = false;
      return ways[1];
    };
    const build = (span: Span, height: number): ParseTree => {
      if (height > HIGHEST_TREE) throw new OutOfBudget(budget.limit);
      let item = choose(span);
      const spans: Span[] = [];
      budget.spend(ITEM_COST + item.dot);
      while (item.dot > 0) {
        const { before, child } = choose(item.ways);
        if (child) spans.push(child);
        item = before;
      }
      return { rule: this.rules[item.rule], children: spans.reverse().map((child) => build(child, height + 1)) };
    };
    const first = build(root, 0);
    mayTurn = true;
    const second = build(root, 0);
    return mayTurn ? [first] : [first, second];
  }
}

/** The rules of a tree, in the order of its leftmost derivation. */
export function rulesOf(tree: ParseTree, rules: Production[] = []): Production[] {
  rules.push(tree.rule);
  for (const child of tree.children) rulesOf(child, rules);
  return rules;
}
