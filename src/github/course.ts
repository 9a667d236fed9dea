// The requests of `hand-out` and `collect`. Each method looks before it writes, so it can be repeated after any failure.

import type { Push } from "../course/work/history.js";
import type { Client } from "./client.js";
import { failureOf, isRefusal } from "./failure.js";
import type { Api } from "./feedback-pull-request.js";

export interface StudentRepository {
  readonly name: string;
  readonly url: string;
  readonly branch: string;
  readonly isPrivate: boolean;
  /** Whether `hand-out` made it. */
  readonly isOurs: boolean;
  /** The number of the account that it was made for. A login can be renamed, and then taken by someone else. */
  readonly studentId?: number | undefined;
}

export interface Account {
  readonly id?: number;
  readonly login?: string;
  readonly type?: string;
}

interface RepositoryData {
  readonly name?: string;
  readonly clone_url: string;
  readonly default_branch?: string | null;
  readonly private?: boolean;
  readonly description?: string | null;
}

interface Invitation {
  readonly id: number;
  readonly expired?: boolean;
  readonly invitee?: Account | null;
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

  async account(login: string): Promise<Account | undefined> {
    return this.find(`/users/${login}`);
  }

  async repository(name: string): Promise<StudentRepository | undefined> {
    const data = await this.find<RepositoryData>(`/repos/${this.org}/${name}`);
    return data && repositoryOf(name, data);
  }

  /** All of the owner's repositories whose names begin so. */
  async repositories(prefix: string, isPersonal: boolean): Promise<StudentRepository[]> {
    const route = isPersonal ? "GET /user/repos" : `GET /orgs/${this.org}/repos`;
    const query = { per_page: 100, ...(isPersonal && { affiliation: "owner" }) };
    const all = (await unlessRefused(this.client.paginate<RepositoryData>(route, query))) ?? [];
    return all.flatMap((data) =>
      data.name?.toLowerCase().startsWith(prefix.toLowerCase()) ? repositoryOf(data.name, data) : [],
    );
  }

  /** Something that the token may not be allowed to see. */
  async setting<T>(path: string): Promise<T | undefined> {
    return (await unlessRefused(this.request(`GET ${path}`)))?.data;
  }

  /** Those who were invited to a repository or may write to it, other than its administrators. */
  async guestsOf(name: string): Promise<Account[]> {
    const repository = `/repos/${this.org}/${name}`;
    const invited = (await this.setting<Invitation[]>(`${repository}/invitations`)) || [];
    const joined =
      (await this.setting<(Account & { permissions?: { admin?: boolean } })[]>(
        `${repository}/collaborators?affiliation=direct`,
      )) || [];
    return [
      ...invited.flatMap(({ invitee }) => invitee ?? []),
      ...joined.filter(({ permissions }) => !permissions?.admin),
    ];
  }

  /** @param isPersonal Whether the owner is a person, who must then be the token's. */
  async create(name: string, isPersonal: boolean, student: Account | undefined): Promise<StudentRepository> {
    const description = student?.id === undefined ? DESCRIPTION : `${DESCRIPTION} (account ${student.id})`;
    const route = isPersonal ? "POST /user/repos" : `POST /orgs/${this.org}/repos`;
    const { data } = await this.request(route, { name, private: true, description });
    return repositoryOf(name, { description, ...data });
  }

  /** The token's account, and for a classic token its scopes. An app's token has neither. */
  async self(): Promise<{ login?: string | undefined; scopes?: string[] | undefined }> {
    const response = await unlessRefused(this.request("GET /user"));
    const scopes = response?.headers["x-oauth-scopes"];
    return { login: response?.data.login, scopes: scopes?.split(/, */) };
  }

  async accessOf(name: string, login: string): Promise<"accepted" | Invitation | undefined> {
    const repository = `/repos/${this.org}/${name}`;
    // In this order, a student who accepts meanwhile is seen by one of the two.
    const invitations = await this.find<Invitation[]>(`${repository}/invitations`, { per_page: 100 });
    const invitation = invitations?.find(({ invitee }) => invitee?.login?.toLowerCase() === login.toLowerCase());
    if (invitation) return invitation;
    // A member of the organisation is a collaborator through its base permission, which may be only to read.
    const level = await this.find<{ permission?: string }>(`${repository}/collaborators/${login}/permission`);
    return level === undefined || ["read", "none"].includes(level.permission ?? "") ? undefined : "accepted";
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

/** A bad token is refused everywhere, and so is still thrown. */
async function unlessRefused<T>(request: Promise<T>): Promise<T | undefined> {
  try {
    return await request;
  } catch (thrown) {
    const failure = failureOf(thrown);
    if (isRefusal(failure) && failure.status !== 401 && !failure.blockedBy) return undefined;
    throw thrown;
  }
}

function repositoryOf(name: string, data: RepositoryData): StudentRepository {
  return {
    name: data.name ?? name,
    url: data.clone_url,
    branch: data.default_branch ?? "main",
    isPrivate: data.private !== false,
    isOurs: data.description?.startsWith(DESCRIPTION) === true,
    studentId: Number(/\(account (\d+)\)$/.exec(data.description ?? "")?.[1]) || undefined,
  };
}
