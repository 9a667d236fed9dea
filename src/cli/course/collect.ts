import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Push } from "../../course/work/history.js";
import { InputError } from "../../diagnostics/diagnostic.js";
import { listOf, plural, quote } from "../../diagnostics/wording.js";
import { readPushRecord, writePushRecord } from "../../disk/course/push-record.js";
import { keepPushed, nameInUrl, originNameOf, updateClone } from "../../disk/git/clone.js";
import { print, remark } from "../terminal.js";
import type { CourseFlags } from "./round.js";
import { Round } from "./round.js";

export async function collect(root: string, flags: CourseFlags): Promise<void> {
  const round = new Round(flags);
  const undated: string[] = [];
  const served = await round.each(async (login, name) => {
    const earlier = readPushRecord(root, login);
    try {
      const { pushes, collected } = await collectOne(round, login, name, join(root, login), earlier?.pushes ?? []);
      writePushRecord(root, login, { collected, pushes });
      if (pushes.length === 0) undated.push(quote(login));
      return pushes.length === 0
        ? "Collected, with commit dates only."
        : `Collected, with the times of ${plural(pushes.length, "push", "pushes")}.`;
    } catch (thrown) {
      // So that `class` does not grade an old clone in silence.
      if (existsSync(join(root, login, ".git")))
        writePushRecord(root, login, { pushes: [], ...earlier, failure: round.explain(thrown) });
      throw thrown;
    }
  });
  print([`Collected ${plural(served, "repository", "repositories")} into ${quote(root, 200)}.`]);
  if (undated.length > 0) {
    remark(
      `GitHub gave no push times for ${listOf(undated)}. Deadlines then go by commit dates, which students control.`,
    );
  }
}

async function collectOne(round: Round, login: string, name: string, folder: string, known: readonly Push[]) {
  const repository = await round.repositoryFor(login, name);
  if (!repository)
    throw new InputError(
      "no-repository",
      `There is no ${quote(`${round.api.org}/${name}`, 200)}, or the token cannot see it.`,
    );
  const collected = Date.now();
  const remote = { url: repository.url, token: round.token };
  // The clone comes first, so that the record is never older than it. GitHub may forget old pushes, so ours are kept.
  const former = originNameOf(folder);
  // GitHub leads from a repository's old name to its new one.
  const isSame =
    former === undefined ||
    former === nameInUrl(remote.url) ||
    (await round.patiently(() => round.api.repository(former)))?.url === remote.url;
  if (!isSame)
    throw new InputError(
      "in-the-way",
      `${quote(folder, 200)} is a clone of another repository. Collect into a new folder.`,
    );
  await round.patiently(() => updateClone(folder, remote, repository.branch));
  const all = [...known, ...(await round.patiently(() => round.api.pushes(repository)))];
  const pushes = [...new Map(all.map((push) => [`${push.time} ${push.after}`, push])).values()].sort(
    (a, b) => a.time - b.time,
  );
  await round.patiently(() =>
    keepPushed(
      folder,
      remote,
      pushes.flatMap(({ before, after }) => [before ?? after, after]),
    ),
  );
  return { pushes, collected };
}
