import { listOf, quote } from "../../diagnostics/wording.js";
import type { CourseApi } from "../../github/course.js";
import { fold } from "../../grading/find/paths.js";
import { Stop } from "./round.js";

// The check before the term: the account that will own the repositories, its settings, and the token's rights.

export interface Owner {
  /** Whether the server tells who has an account. */
  readonly isListed: boolean;
  readonly isPersonal: boolean;
  /** As messages, each with its fix. */
  readonly warnings: readonly string[];
}

interface Organisation {
  readonly default_repository_permission?: string | null;
  readonly members_can_create_private_repositories?: boolean;
}

/** Throws a `Stop` for what would fail for every student. */
export async function checkOwner(api: CourseApi): Promise<Owner> {
  const name = quote(api.org);
  const [account, { login, scopes }] = [await api.account(api.org), await api.self()];
  if (!account && login !== undefined && (await api.account(login)))
    throw new Stop(`GitHub has no organisation or user ${name}. Correct --org.`);
  const lacking = ["repo", "workflow"].filter((scope) => scopes && !scopes.includes(scope));
  if (lacking.length > 0)
    throw new Stop(
      `The token lacks the scope ${listOf(lacking.map((scope) => quote(scope)))}. Add it under Settings, Developer settings.`,
    );
  const isPersonal = account?.type === "User";
  if (isPersonal && fold(login ?? "") !== fold(api.org))
    throw new Stop(`${name} is a person, and the token is not theirs. Give --org an organisation, or your own login.`);
  const warnings = isPersonal ? [] : await aboutOrganisation(api, scopes);
  return { isListed: account !== undefined, isPersonal, warnings };
}

async function aboutOrganisation(api: CourseApi, scopes: readonly string[] | undefined): Promise<string[]> {
  const name = quote(api.org);
  const organisation = await api.setting<Organisation>(`/orgs/${api.org}`);
  const membership = await api.setting<{ role?: string }>(`/user/memberships/orgs/${api.org}`);
  const workflows = await api.setting<{ can_approve_pull_request_reviews?: boolean }>(
    `/orgs/${api.org}/actions/permissions/workflow`,
  );
  if (organisation?.members_can_create_private_repositories === false && membership?.role === "member") {
    throw new Stop(
      `In ${name}, only owners may make private repositories. Ask to be made one, or change that under Settings, Member privileges.`,
    );
  }
  const base = organisation?.default_repository_permission;
  const warnings = [
    base &&
      base !== "none" &&
      `The base permission of ${name} is ${quote(base)}, so students who are members can read each other's work. Set it to "No permission" under Settings, Member privileges.`,
    organisation &&
      !base &&
      `The token cannot see the base permission of ${name}. Unless that is "No permission", students who are members can read each other's work. A fine-grained token needs ${name} as its resource owner.`,
    scopes &&
      !scopes.some((scope) => scope.endsWith(":org")) &&
      "The token lacks the scope `read:org`, and so may not see who has access already. Add it under Settings, Developer settings.",
    workflows?.can_approve_pull_request_reviews === false &&
      `In ${name}, workflows may not open pull requests. A student who merges the Feedback pull request gets no comments until you run this again. To change that, turn on "Allow GitHub Actions to create and approve pull requests" under Settings, Actions, General.`,
  ];
  return warnings.filter((warning) => typeof warning === "string");
}
