import { once } from "node:events";
import { createServer } from "node:http";
import { json } from "node:stream/consumers";
import { onTestFinished } from "vitest";

export const REPOSITORY = "course/hw1-student";
export const SOLUTIONS = "course/solutions";
export const BOT = "github-actions[bot]";
export const TOKENS = {
  workflow: "workflow-token",
  personal: "personal-token",
  app: "app-token",
  staff: "staff-token",
};
const LOGINS = new Map([
  [TOKENS.workflow, BOT],
  [TOKENS.personal, "instructor"],
  [TOKENS.app, "course-app[bot]"],
  [TOKENS.staff, "staff"],
]);

/** Three commits, each the parent of the next. */
export const [FIRST, SECOND, THIRD] = ["1", "2", "3"].map((digit) => digit.repeat(40));

export function pullRequest(number, { branch = "main", base = "feedback", sha = FIRST, from = REPOSITORY } = {}) {
  return { number, state: "open", base: { ref: base }, head: { ref: branch, sha, repo: { full_name: from } } };
}

export function failure(status, message, headers = {}) {
  return { status, body: { message }, headers };
}

export function invalid(error, headers = {}) {
  return { status: 422, body: { message: "Validation Failed", errors: [error] }, headers };
}

/** The part of GitHub's API that the Action uses, on a loopback port, with state that a test can set and read. */
class StandIn {
  pulls = [pullRequest(1)];
  comments = [];
  /** The files of the private repository `SOLUTIONS`, by path, at its one ref. */
  solutions = {};
  solutionsRef = "v1";
  history = [FIRST, SECOND, THIRD];
  branches = { main: THIRD };
  /** Those made through the API. */
  commits = [];
  /** Each as `METHOD path`, with the path relative to the repository. */
  requests = [];
  interceptors = [];
  nextId = 1;

  constructor(origin, enterprise) {
    this.serverUrl = origin;
    this.apiUrl = enterprise ? `${origin}/api/v3` : origin;
    this.graphqlUrl = enterprise ? `${origin}/api/graphql` : `${origin}/graphql`;
  }

  addComment(login, body, pull = 1) {
    this.comments.push({ id: this.nextId++, pull, body, user: { login } });
    return this.comments.at(-1);
  }

  /** Answers the next matching requests by `reply`, which is handed the usual behaviour to call or to leave out. */
  intercept(request, reply, times = Number.POSITIVE_INFINITY) {
    this.interceptors.push({ request, reply, times });
  }

  count(request) {
    return this.requests.filter((line) => line.startsWith(request)).length;
  }

  answer(method, url, token, input) {
    const bases = [
      [this.graphqlUrl, "graphql"],
      [`${this.apiUrl}/repos/${REPOSITORY}`, "."],
      [`${this.apiUrl}/repos/${SOLUTIONS}/contents`, "solutions"],
      [`${this.apiUrl}/user`, "user"],
    ];
    const address = url.origin + url.pathname;
    const [base, name] = bases.find(([prefix]) => address.startsWith(prefix)) ?? ["", ""];
    const line = `${method} ${name}${address.slice(base.length)}`.replace(" ./", " ");
    this.requests.push(line);

    const usual = () => this.route(line, url, LOGINS.get(token), input);
    const interceptor = this.interceptors.find(({ request, times }) => times > 0 && line.startsWith(request));
    if (!interceptor) return usual();
    interceptor.times--;
    return interceptor.reply(usual);
  }

  route(line, url, login, input) {
    if (!login) return failure(401, "Bad credentials");
    if (line.startsWith("GET solutions")) return this.contents(line.slice("GET solutions/".length), url, login);
    if (input?.body?.length > 65_536) return failure(422, "Body is too long (maximum is 65536 characters)");
    if (/^\w+ (git\/|commits$)/.test(line)) return this.git(line, url, input);
    const number = Number(line.match(/\/(\d+)/)?.[1]);
    const comment = this.comments.find(({ id }) => id === number);
    switch (line.replace(/\/\d+(?=\/|$)/, "/N").replace(/compare\/.*/, "compare")) {
      case "GET user":
        return login.endsWith("[bot]") ? failure(403, "Resource not accessible by integration") : found({ login });
      case "POST graphql":
        return found({ data: { viewer: { login: login.replace("[bot]", "") } } });
      case "GET .":
        return found({ default_branch: "main" });
      case "GET pulls":
        if (url.searchParams.get("state") === "all") return page(url, this.pulls);
        return page(url, this.openPulls(url.searchParams.get("head")));
      case "PATCH pulls/N":
        return found(
          Object.assign(
            this.pulls.find((pull) => pull.number === number),
            input,
          ),
        );
      case "POST pulls":
        return this.open(input);
      case "GET pulls/N":
        return found(this.pulls.find((pull) => pull.number === number));
      case "GET compare":
        return this.compare(line.split("/")[1].split("..."));
      case "GET issues/N/comments":
        return page(
          url,
          this.comments.filter(({ pull }) => pull === number),
        );
      case "POST issues/N/comments":
        return { status: 201, body: this.addComment(login, input.body, number) };
      case "PATCH issues/comments/N":
        return found(comment && Object.assign(comment, { body: input.body }));
      case "DELETE issues/comments/N":
        this.comments = this.comments.filter((other) => other !== comment);
        return { status: 204 };
      default:
        return found(undefined);
    }
  }

  git(line, url, input) {
    const [request, branch] = line.split("/heads/").map(decodeURIComponent);
    switch (request) {
      case "GET commits": {
        const end = this.history.indexOf(this.branches[url.searchParams.get("sha")]) + 1;
        const commits = this.history.slice(0, end).map((sha) => ({ sha, commit: { tree: { sha: `tree of ${sha}` } } }));
        return page(url, commits.reverse());
      }
      case "GET git/ref":
        return found(this.branches[branch] && { object: { sha: this.branches[branch] } });
      case "POST git/refs": {
        const name = input.ref.replace("refs/heads/", "");
        if (this.branches[name]) return failure(422, "Reference already exists");
        this.branches[name] = input.sha;
        return { status: 201, body: input };
      }
      case "POST git/commits":
        this.commits.push({ ...input, sha: String(this.commits.length).padStart(40, "e") });
        return { status: 201, body: this.commits.at(-1) };
      case "PATCH git/refs":
        if (!input.force && this.commits.find(({ sha }) => sha === input.sha).parents[0] !== this.branches[branch])
          return failure(422, "Update is not a fast forward");
        this.history.push(input.sha);
        this.branches[branch] = input.sha;
        return found({ object: input });
      default:
        return found(undefined);
    }
  }

  open({ base, head, title, body }) {
    if (!this.branches[base]) return invalid({ field: "base", code: "invalid" });
    if (this.pulls.some((pull) => pull.state === "open" && pull.base.ref === base && pull.head.ref === head))
      return invalid({ code: "custom", message: `A pull request already exists for course:${head}.` });
    if (this.history.indexOf(this.branches[base]) >= this.history.indexOf(this.branches[head]))
      return invalid({ code: "custom", message: `No commits between ${base} and ${head}` });
    const pull = pullRequest(this.pulls.length + 1, { branch: head, base, sha: this.branches[head] });
    this.pulls.push({ ...pull, title, body });
    return { status: 201, body: pull };
  }

  contents(escapedPath, url, login) {
    if (login !== "staff" || url.searchParams.get("ref") !== this.solutionsRef) return found(undefined);
    const path = decodeURIComponent(escapedPath);
    const headers = { "content-type": "application/vnd.github.raw+json" };
    if (Object.hasOwn(this.solutions, path)) return { body: Buffer.from(this.solutions[path]), headers };
    const inside = Object.keys(this.solutions).filter((other) => path === "" || other.startsWith(`${path}/`));
    return found(inside.length > 0 && inside.map((other) => ({ type: "file", path: other })));
  }

  openPulls(filter) {
    const labelOf = ({ repo, ref }) => `${repo.full_name.split("/")[0]}:${ref}`;
    return this.pulls.filter(({ state, head }) => state === "open" && (!filter || labelOf(head) === filter));
  }

  compare(commits) {
    const [base, head] = commits.map((sha) => this.history.indexOf(sha));
    if (base < 0 || head < 0) return found(undefined);
    return found({ status: ["behind", "identical", "ahead"][Math.sign(head - base) + 1] });
  }
}

function found(body) {
  return body ? { status: 200, body } : failure(404, "Not Found");
}

function page(url, items) {
  const size = Math.min(100, Number(url.searchParams.get("per_page") ?? 30));
  const number = Number(url.searchParams.get("page") ?? 1);
  const link = (rel, to) => {
    url.searchParams.set("page", String(to));
    return `<${url}>; rel="${rel}"`;
  };
  const last = Math.ceil(items.length / size);
  const headers = number < last ? { link: `${link("next", number + 1)}, ${link("last", last)}` } : {};
  return { status: 200, body: items.slice((number - 1) * size, number * size), headers };
}

/** Starts a stand-in that lasts for one test. An interceptor may also answer "drop", "cut" or "hang". */
export async function startGitHub({ enterprise = false } = {}) {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => server.close().closeAllConnections());
  const github = new StandIn(`http://127.0.0.1:${server.address().port}`, enterprise);

  server.on("request", async (request, response) => {
    const input = ["POST", "PATCH"].includes(request.method) ? await json(request) : undefined;
    const token = request.headers.authorization?.split(" ")[1];
    const answer = github.answer(request.method, new URL(request.url, github.serverUrl), token, input);
    if (answer === "hang") return;
    if (answer === "drop") return request.socket.destroy();
    response.writeHead(answer.status ?? 200, { "content-type": "application/json", ...answer.headers });
    if (answer === "cut") response.write("[{", () => request.socket.end());
    else response.end(Buffer.isBuffer(answer.body) ? answer.body : JSON.stringify(answer.body));
  });
  return github;
}
