import { ClassResults } from "../../src/course/grades/class.js";
import { StudentGrader } from "../../src/course/grades/student.js";
import { rethrow } from "./answers.js";

/** The report of a class in which `open` gives each student's submission. */
export function gradeClass(assignment, names, open, options = { onFault: rethrow }) {
  const [grader, results] = [new StudentGrader(assignment, names.length), new ClassResults(assignment)];
  for (const name of names)
    results.add(grader.grade(name, () => ({ versions: [{ open: () => open(name) }] }), options));
  return results.report();
}
