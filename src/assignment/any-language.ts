import type { Word } from "../automata/alphabet.js";
import { Budget, within } from "../automata/budget.js";
import { Language } from "../automata/language.js";
import { accepts } from "../automata/nfa.js";
import { once } from "../automata/once.js";
import type { Cfg } from "../context-free/cfg.js";
import { EarleyParser } from "../context-free/earley.js";
import { randomWords, wordsThroughRules } from "../context-free/generate.js";
import { nfaToCfg } from "../context-free/regular.js";
import type { Place } from "../diagnostics/diagnostic.js";
import { InputError } from "../diagnostics/diagnostic.js";
import { quote } from "../diagnostics/wording.js";
import type { AnyAnswer, TmAnswer } from "../formats/models/answers.js";
import { ANY_KIND_NAMES, grammarOf, isFiniteAnswer, plainNfaOf } from "../formats/models/answers.js";
import { isMember } from "../maths/membership.js";
import { giveUp } from "../maths/numbers.js";
import type { Pattern } from "../maths/pattern.js";
import { runsOf } from "../maths/runs.js";
import { scaleOfSet } from "../maths/scale.js";
import { memberLister, wordsOfSet } from "../maths/set-words.js";
import { runTm } from "../turing/run.js";
import { Simulator } from "../turing/simulator.js";
import type { Described } from "./form.js";
import { describeAnswer } from "./form.js";

/** A language of the assignment that need not be regular. All that is sure of it is that a word can be tested. */
export interface AnyLanguage {
  /** A noun phrase, as a message. */
  readonly description: string;
  /** The machines, regexes and grammars that it is made from. */
  readonly sources: readonly AnyAnswer[];
  /** The one of those that it is, if it was written out as one. */
  readonly answer?: AnyAnswer | undefined;
  readonly regular?: Language | undefined;
  readonly cfg?: Cfg | undefined;
  /** Why it has no grammar, if an operation that it is made by does not keep languages context-free. */
  readonly whyNoCfg?: InputError | undefined;
  /** The largest constant of its definition. A test has to get past that many symbols. */
  readonly reach: number;
  /** Throws `OutOfBudget` where it cannot tell. */
  has(word: Word, budget: Budget): boolean;
  /** Long words that are worth trying, in the language or near it. The most telling come first. */
  samples(budget: Budget): readonly Word[];
  /** Lists the members of each length in turn, where that is quicker than trying every word. */
  lister?(): ((length: number, budget: Budget) => readonly Word[]) | undefined;
}

type Naming = Pick<AnyLanguage, "description" | "sources" | "answer">;

/** The lengths of random words: mostly a little past what is tried in full. */
export const SAMPLE_SIZES = Array.from({ length: 160 }, (_, i) =>
  i % 16 === 15 ? 60 + (i >> 1) : 10 + ((7 * i) % 40),
);

export function ofCfg(cfg: Cfg, naming: Naming, regular?: Language): AnyLanguage {
  // The work is linear in the grammar, whose size is limited.
  const parser = once(() => new EarleyParser(cfg, new Budget(Infinity)));
  return {
    ...naming,
    cfg,
    regular,
    reach: 0,
    has: (word, budget) => (regular ? accepts(regular.nfa, word, budget) : parser().parse(word, budget).accepted),
    samples: (budget) => [...wordsThroughRules(cfg, budget), ...randomWords(cfg, SAMPLE_SIZES, budget)],
  };
}

export function ofRegular({ language, description, sources, answer }: Described): AnyLanguage {
  return ofCfg(nfaToCfg(language.standard.nfa), { description, sources, answer }, language);
}

export function ofSet(pattern: Pattern, text: string): AnyLanguage {
  const constants = within(1e5, (budget) => scaleOfSet(pattern, budget).constants) ?? [];
  return {
    description: `the set ${quote(text.trim(), 1000)}`,
    sources: [],
    reach: Math.max(0, ...constants.map(Number)),
    has: (word, budget) => isMember(runsOf(word), pattern, budget),
    samples: (budget) => wordsOfSet(pattern, budget),
    lister: () => memberLister(pattern),
  };
}

export function ofAnswer(answer: AnyAnswer, place?: Place): AnyLanguage {
  if (isFiniteAnswer(answer)) return ofRegular(describeAnswer(answer));
  const name = answer.kind === "cfg" ? "grammar" : ANY_KIND_NAMES[answer.kind].replace(/^an? /, "");
  const naming = { description: `the ${name} shown`, sources: [answer], answer };
  if (answer.kind === "tm") return ofTm(answer, naming);
  if (answer.kind !== "cfg" && answer.kind !== "pda")
    throw new InputError(
      "wrong-kind",
      `A language is needed here, and ${ANY_KIND_NAMES[answer.kind]} computes a function.`,
      place,
    );
  const nfa = plainNfaOf(answer);
  return ofCfg(
    madeWithin(place, (budget) => grammarOf(answer, budget)),
    naming,
    nfa && new Language(nfa),
  );
}

function ofTm({ machine }: TmAnswer, naming: Naming): AnyLanguage {
  const simulator = new Simulator(machine);
  return {
    ...naming,
    reach: 0,
    has(word, budget) {
      budget.spend(8 + word.length);
      return runTm(simulator, word, budget).accepts ?? giveUp(budget);
    },
    samples: () => [],
  };
}

/** The steps that making one grammar may take. */
const MAKING_STEPS = 10_000_000;

export function madeWithin<Made>(place: Place | undefined, make: (budget: Budget) => Made): Made {
  const result = within(MAKING_STEPS, (budget) => ({ made: make(budget) }));
  if (result) return result.made;
  throw new InputError("limit", "This language's grammar is past the limit of what can be built.", place);
}
