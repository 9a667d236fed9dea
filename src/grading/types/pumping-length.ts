import type { ProblemType } from "../../assignment/load.js";
import { pumpingLength } from "../../automata/pumping.js";
import { InputError, warning } from "../../diagnostics/diagnostic.js";
import { quote, quoteWord } from "../../diagnostics/wording.js";
import { DESCRIPTIONS, Keys } from "../../formats/yaml/keys.js";
import { expectScalar } from "../../formats/yaml/tree.js";
import { at, type Task } from "../task.js";
import { GIVEN_KEYS, minimalOf, readGiven, show, solved } from "./common/given.js";
import { readSheet } from "./common/sheet.js";

const ANSWER_KEYS = new Keys({ length: ["p", "pumping_length", "answer"] }, DESCRIPTIONS);

/** For a pumping length that is one more than the least. Any large number is a pumping length, so others earn nothing. */
const NEAR_SHARE = 1 / 2;

/** "What is the least pumping length of this language?" */
export const leastPumpingLength: ProblemType<Task, typeof GIVEN_KEYS> = {
  keys: GIVEN_KEYS,
  load(fields, context) {
    const [given] = readGiven(fields, context, 1);
    const { length: least, witness } = solved(context, (budget) => pumpingLength(minimalOf(given), budget));
    return {
      question: "Give the least pumping length of the language.",
      given: show([given]),
      template: "length: NUMBER",
      grade(answer) {
        const sheet = readSheet(answer, ANSWER_KEYS, "length");
        const { text, place } = expectScalar(sheet.required("length"), "a number");
        if (!/^\d{1,15}$/.test(text))
          throw new InputError("bad-value", `The length should be a whole number, not ${quote(text)}.`, place);
        const p = Number(text);
        // Books differ on whether p may be 0, which matters only for the empty language.
        if (p === least || (p === 0 && !witness)) return { status: "correct", diagnostics: sheet.notes };
        const why =
          p < least && witness
            ? `${p} is too small: ${quoteWord(context.problem.notation.alphabet.spell(witness), true)} is in the language, and no split with |xy| ≤ ${p} and |y| > 0 can be pumped both up and down.`
            : `${p} is a pumping length, but so is ${p - 1}.`;
        const isNear = p === least + 1;
        return {
          status: "incorrect",
          diagnostics: [at("counterexamples", warning("wrong-length", why, place)), ...sheet.notes],
          credit: {
            share: isNear ? NEAR_SHARE : 0,
            because: isNear ? "it is a pumping length, and near the least" : "it is not the least pumping length",
            isHint: true,
          },
        };
      },
    };
  },
};
