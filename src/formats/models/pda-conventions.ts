import { quote } from "../../diagnostics/wording.js";
import type { MachineConventions } from "../../regex/notation.js";
import type { OtherConvention, PdaAnswer } from "./answers.js";
import { printStack } from "./stack-symbols.js";

/** A PDA does not show how its stack starts, how it accepts, or which end of a pushed string is the top. */
export function otherConventionsOf(
  answer: PdaAnswer,
  readWith: (conventions: MachineConventions) => PdaAnswer,
): OtherConvention<PdaAnswer>[] {
  const { pda, stackSymbols } = answer;
  const { transitions, acceptsByEmptyStack } = pda;
  const starts = pda.stack.length === 0 ? "empty" : `with ${quote(printStack(pda.stack, answer))}`;
  const first = transitions.filter(({ from }) => pda.starts.includes(from));
  const isPushed = (symbol: number) =>
    transitions.some(({ pop, push }) => push.includes(symbol) && !pop.includes(symbol));
  const bottoms = [...new Set(first.flatMap(({ pop }) => pop.slice(0, 1)))]
    .filter((symbol) => !pda.stack.includes(symbol))
    .sort((a, b) => Number(isPushed(a)) - Number(isPushed(b)));
  const isStuckAtOnce = first.every(({ pop }) => pop.length > 0 && pop[0] !== pda.stack[0]);

  type Departure = Omit<OtherConvention<PdaAnswer>, "read"> & { readonly conventions: MachineConventions };
  const stacks: Departure[] = bottoms.slice(0, 3).map((symbol, rank) => {
    const name = stackSymbols[symbol];
    return {
      conventions: { stack: name },
      meaning: `the stack started with ${quote(name)}`,
      advice: `Here the stack starts ${starts}. Push ${quote(name)} in a first transition, or in YAML add ${quote(`stack: ${name}`)}.`,
      sign:
        rank === 0 && (isStuckAtOnce || !isPushed(symbol))
          ? `The machine expects ${quote(name)} at the bottom of the stack.`
          : undefined,
    };
  });
  if (pda.stack.length > 0 && acceptsByEmptyStack)
    stacks.push({
      conventions: { stack: "" },
      meaning: "the stack started empty",
      advice: `Here the stack starts ${starts}, which has to be popped too.`,
    });
  const acceptance: Departure = acceptsByEmptyStack
    ? {
        conventions: { acceptBy: "final-state" },
        meaning: "it accepted by final state",
        advice:
          "Here a PDA accepts by empty stack. Pop everything at the end, or in YAML add `accept-by: final-state`.",
      }
    : {
        conventions: { acceptBy: "empty-stack" },
        meaning: "it accepted by empty stack",
        advice:
          "Here a PDA accepts by final state. Go to an accepting state at the end, or in YAML add `accept-by: empty-stack`.",
        sign: pda.accepting.includes(true)
          ? undefined
          : "The machine has no accepting state, as one that accepts by empty stack.",
      };
  const both = stacks.map(({ conventions, meaning, advice }) => ({
    conventions: { ...conventions, ...acceptance.conventions },
    meaning: `${meaning} and ${acceptance.meaning}`,
    advice: `${advice} ${acceptance.advice}`,
  }));
  const turned = transitions.map((move) => ({ ...move, pop: move.pop.toReversed(), push: move.push.toReversed() }));
  return [
    ...[...stacks, acceptance, ...both].map(({ conventions, ...words }) => ({
      ...words,
      read: () => readWith(conventions),
    })),
    {
      meaning: "the top of the stack were on the right",
      advice: "Here the top is on the left: `a, Z -> AZ` leaves `A` on top.",
      read: () => ({ ...answer, pda: { ...pda, transitions: turned } }),
    },
  ];
}
