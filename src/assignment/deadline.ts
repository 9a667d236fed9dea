import * as z from "zod/mini";
import { InputError } from "../diagnostics/diagnostic.js";
import { plural } from "../diagnostics/wording.js";
import { expectScalar } from "../formats/yaml/tree.js";
import type { Mistakes } from "./assignment-error.js";
import type { Field } from "./fields.js";
import { Fields, nested, schemaOf, value, wholeNumber } from "./fields.js";

const [MINUTE, DAY] = [60_000, 86_400_000];

/** A time, and the clock that it was written by. */
export interface Moment {
  /** Milliseconds since 1970. */
  readonly time: number;
  /** Minutes ahead of UTC. */
  readonly offset: number;
}

export interface Deadline {
  readonly due: Moment;
  /** Without it, late work is not taken. */
  readonly late?: { readonly perDay: number; readonly days: number } | undefined;
}

const DATE = /^(?<year>\d{4})[-/](?<month>\d\d?)[-/](?<day>\d\d?)/;
const CLOCK = /^(?:T|,? +)(?<hour>\d\d?):(?<minute>\d\d)(?::(?<second>\d\d(?:\.\d+)?))?(?: ?(?<half>[AP])M)?/i;
const ZONE = /^ *(?:Z|UTC|(?:UTC)?(?<sign>[+-])(?<hours>[01]\d)(?::?(?<minutes>[0-5]\d))?)$/i;

/**
 * Reads a date and a time with its offset, as in `2027-02-01T23:59-05:00`.
 * @param like Gives the offset, and the time of day, to a text that has none.
 */
export function readMoment(text: string, like?: Moment): Moment | undefined {
  const date = DATE.exec(text);
  if (!date?.groups) return undefined;
  const clock = CLOCK.exec(text.slice(date[0].length));
  const rest = text.slice(date[0].length + (clock?.[0].length ?? 0));
  const zone = ZONE.exec(rest)?.groups;
  const [year, month, day] = [date.groups.year, date.groups.month, date.groups.day].map(Number);
  const midnight = new Date(Date.UTC(year, month - 1, day));
  // JavaScript would take February 30 for a day in March.
  if (midnight.getUTCMonth() !== month - 1 || (rest !== "" && !zone)) return undefined;
  const offset = zone
    ? Number(`${zone.sign ?? ""}1`) * (60 * Number(zone.hours ?? 0) + Number(zone.minutes ?? 0))
    : like?.offset;
  const timeOfDay = clock?.groups ? sinceMidnight(clock.groups) : like && (like.time + like.offset * MINUTE) % DAY;
  if (offset === undefined || timeOfDay === undefined) return undefined;
  return { time: midnight.getTime() + timeOfDay - offset * MINUTE, offset };
}

function sinceMidnight({ hour, minute, second = "0", half }: Record<string, string | undefined>): number | undefined {
  const hours = half ? (Number(hour) % 12) + (half.toUpperCase() === "P" ? 12 : 0) : Number(hour);
  const time = (60 * hours + Number(minute)) * MINUTE + 1000 * Number(second);
  return time <= DAY && Number(minute) < 60 ? time : undefined;
}

/** As in `2027-02-01 23:59 (UTC-05:00)`. */
export function describeMoment({ time, offset }: Moment): string {
  const clock = (ms: number) => new Date(ms).toISOString().slice(0, 19).replace("T", " ").replace(/:00$/, "");
  const zone = offset === 0 ? "" : `${offset < 0 ? "-" : "+"}${clock(Math.abs(offset) * MINUTE).slice(11)}`;
  return `${clock(time + offset * MINUTE)} (UTC${zone})`;
}

export function describeDeadline({ due, late }: Deadline): string {
  const limit = late && Number.isFinite(late.days) ? `, and is taken for ${plural(late.days, "day")}` : "";
  const rule = late ? ` Late work loses ${late.perDay}% of its score for each day begun${limit}.` : "";
  return `Due ${describeMoment(due)}.${rule}`;
}

/** The days begun since the deadline. */
export function daysLate(time: number, { due }: Deadline): number {
  return Math.max(0, Math.ceil((time - due.time) / DAY));
}

const DUE: Field<Moment> = {
  description: "The deadline, with its offset from UTC, as in 2027-02-01T23:59-05:00.",
  schema: () => z.string(),
  read(tree) {
    const due = readMoment(expectScalar(tree, "a time").text.trim());
    if (due) return due;
    const message = "`due` should be a date, a time and its offset from UTC, as in `2027-02-01T23:59-05:00`.";
    throw new InputError("bad-value", message, tree.place);
  },
};

const LATE_KEYS = {
  "per-day": value(
    z.number().check(z.minimum(0), z.maximum(100)),
    "a number from 0 to 100",
    "The percent of the score that is lost for each day begun.",
  ),
  days: wholeNumber(0, 366, "For how many days late work is taken. Default: until nothing is left of the score."),
};

export const DEADLINE_KEYS = {
  due: DUE,
  late: nested(() => schemaOf(LATE_KEYS, ["per-day"]), "What late work loses. Without it, late work is not taken."),
};

export function readDeadline(top: Fields<typeof DEADLINE_KEYS>, mistakes: Mistakes): Deadline | undefined {
  const [due, late] = [top.optional("due"), top.optional("late")];
  if (!late) return due && { due };
  if (!top.has("due")) throw new InputError("missing-key", "`late` needs a deadline. Add `due`.", top.placeOf("late"));
  const fields = new Fields(late, LATE_KEYS, "`late`", mistakes);
  const perDay = fields.required("per-day");
  return due && { due, late: { perDay, days: fields.optional("days") ?? Math.ceil(100 / perDay) } };
}
