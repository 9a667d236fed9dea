// The requests of `hand-out` and `collect`. Each method looks before it writes, so it can be repeated after any failure.

import type { Push } from "../course/work/history.js";
import type { Client } from "./client.js";
import { failureOf, isRefusal } from "./failure.js";
import type { Api } from "./feedback-pull-request.js";
import { FEEDBACK_BRANCH } from "./feedback-pull-request.js";

export interface StudentRepository {
  readonly name: string;
  readonly url: string;
  readonly branch: string;
  readonly isPrivate: boolean;
  /** Whether `hand-out` made it. */
  readonly isOurs: boolean;
}

interface RepositoryData {
  readonly clone_url: string;
  readonly default_branch?: string | null;
  readonly private?: boolean;
  readonly description?: string | null;
}

interface Invitation {
  readonly id: number;
  readonly expired?: boolean;
  readonly invitee?: { readonly login: string } | null;
}

interface Activity {
  readonly timestamp: string;
  readonly before: string;
  readonly after: string;
  readonly ref?: string;
}

const DESCRIPTION = "Homework, graded by automata-grader";

export class CourseApi implements Api {
  constructor(
    private readonly client: Client,
    readonly org: string,
    private readonly beforeWrite: () => Promise<void>,
  ) {}

  async request(route: string, parameters: Record<string, unknown> = {}) {
    if (!route.startsWith("GET")) await this.beforeWrite();
    return this.client.request(route, parameters);
  }

  async account(login: string): Promise<{ readonly type?: string } | undefined> {
    return this.find(`/users/${login}`);
  }

  async repository(name: string): Promise<StudentRepository | undefined> {
    const data = await this.find<RepositoryData>(`/repos/${this.org}/${name}`);
    return data && repositoryOf(name, data);
  }

  /** @param isPersonal Whether the owner is a person, who must then be the token's. */
  async create(name: string, isPersonal: boolean): Promise<StudentRepository> {
    const route = isPersonal ? "POST /user/repos" : `POST /orgs/${this.org}/repos`;
    const { data } = await this.request(route, { name, private: true, description: DESCRIPTION });
    return repositoryOf(name, { description: DESCRIPTION, ...data });
  }

  async ownLogin(): Promise<string> {
    return (await this.request("GET /user")).data.login;
  }

  /** A closed one counts too. The Action opens another at the student's next push. */
  async hasPullRequest({ name, branch }: StudentRepository): Promise<boolean> {
    const query = { state: "all", base: FEEDBACK_BRANCH, head: `${this.org}:${branch}` };
    return (await this.request(`GET /repos/${this.org}/${name}/pulls`, query)).data.length > 0;
  }

  async accessOf(name: string, login: string): Promise<"accepted" | Invitation | undefined> {
    const repository = `/repos/${this.org}/${name}`;
    // In this order, a student who accepts meanwhile is seen by one of the two.
    const invitations = await this.find<Invitation[]>(`${repository}/invitations`, { per_page: 100 });
    const invitation = invitations?.find(({ invitee }) => invitee?.login.toLowerCase() === login.toLowerCase());
    return (
      invitation ?? ((await this.find(`${repository}/collaborators/${login}`)) === undefined ? undefined : "accepted")
    );
  }

  async invite(name: string, login: string, expired: Invitation | undefined): Promise<void> {
    if (expired) await this.request(`DELETE /repos/${this.org}/${name}/invitations/${expired.id}`);
    await this.request(`PUT /repos/${this.org}/${name}/collaborators/${login}`, { permission: "push" });
  }

  /** Oldest first. None, if GitHub will not tell. */
  async pushes({ name, branch }: StudentRepository): Promise<Push[]> {
    const ref = `refs/heads/${branch}`;
    try {
      const query = { ref, direction: "desc", per_page: 100 };
      const entries = await this.client.paginate<Activity>(`GET /repos/${this.org}/${name}/activity`, query);
      // An id of zeros stands for no commit: the branch was new, or was deleted.
      const commit = (id: string) => (/^0*$/.test(id) || !/^[\da-f]+$/.test(id) ? undefined : id);
      return entries
        .filter((entry) => commit(entry.after) && [ref, branch].includes(entry.ref ?? ref))
        .map(({ timestamp, before, after }) => ({ time: Date.parse(timestamp), before: commit(before), after }))
        .reverse()
        .sort((a, b) => a.time - b.time);
    } catch (thrown) {
      if (isRefusal(failureOf(thrown))) return [];
      throw thrown;
    }
  }

  private async find<T>(path: string, query = {}): Promise<T | undefined> {
    try {
      return (await this.request(`GET ${path}`, query)).data ?? "";
    } catch (thrown) {
      if (failureOf(thrown).status === 404) return undefined;
      throw thrown;
    }
  }
}

function repositoryOf(name: string, data: RepositoryData): StudentRepository {
  return {
    name,
    url: data.clone_url,
    branch: data.default_branch ?? "main",
    isPrivate: data.private !== false,
    isOurs: data.description === DESCRIPTION,
  };
}
