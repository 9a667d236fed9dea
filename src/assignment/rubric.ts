import * as z from "zod/mini";
import { InputError } from "../diagnostics/diagnostic.js";
import { listOf, plural, quote } from "../diagnostics/wording.js";
import type { Tree } from "../formats/yaml/tree.js";
import type { Mistakes } from "./assignment-error.js";
import { Fields, nested, schemaOf, text, value } from "./fields.js";

/** A part of a problem's points that the staff give. */
export interface RubricItem {
  readonly points: number;
  readonly for: string;
}

const ITEM_KEYS = {
  points: value(z.number().check(z.positive(), z.maximum(1e6)), "a number above 0", "What this item earns."),
  for: text("What the answer must do to earn it. Students see this."),
};

export const RUBRIC_KEYS = {
  rubric: nested(
    () => z.array(schemaOf(ITEM_KEYS, ["points", "for"])),
    "The points that the staff give, out of the problem's.",
  ),
};

export function pointsOfRubric(rubric: readonly RubricItem[]): number {
  return Number(rubric.reduce((sum, { points }) => sum + points, 0).toFixed(6));
}

/** @param isWhole Whether the grader gives no points itself, so that the items must add up to all of them. */
export function readRubric(tree: Tree, points: number, isWhole: boolean, mistakes: Mistakes): RubricItem[] {
  if (tree.kind !== "list" || tree.items.length === 0) {
    throw new InputError(
      "wrong-shape",
      "`rubric` should be a list of items such as `{ points: 2, for: Covers every split }`.",
      tree.place,
    );
  }
  const rubric = mistakes.each(tree.items, (item) => {
    const fields = new Fields(item, ITEM_KEYS, "an item of a rubric", mistakes);
    return { points: fields.required("points"), for: fields.required("for").text.trim() };
  });
  const sum = pointsOfRubric(rubric);
  if (sum > points || (isWhole && sum < points)) {
    const rule = isWhole
      ? "In a `manual` problem the two must be equal."
      : "The rubric's points are a part of the problem's.";
    throw new InputError(
      "bad-value",
      `The rubric has ${plural(sum, "point")}, and the problem has ${points}. ${rule}`,
      tree.place,
    );
  }
  return rubric;
}

/** As a message. */
export function describeRubric({ rubric, points }: { rubric: readonly RubricItem[]; points: number }): string {
  const items = rubric.map((item) => `${item.points} for ${quote(item.for, 300)}`);
  return `The staff give ${pointsOfRubric(rubric)} of the ${plural(points, "point")}: ${listOf(items, "and", 50)}.`;
}
