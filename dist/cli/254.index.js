export const id = 254;
export const ids = [254];
export const modules = {

/***/ 254:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  h: () => (/* binding */ Round),
  V: () => (/* binding */ Stop)
});

// EXTERNAL MODULE: ./.build/course/people/roster.js
var roster = __webpack_require__(8737);
// EXTERNAL MODULE: ./.build/diagnostics/diagnostic.js
var diagnostic = __webpack_require__(4722);
// EXTERNAL MODULE: ./.build/diagnostics/fault.js
var fault = __webpack_require__(3933);
// EXTERNAL MODULE: ./.build/diagnostics/wording.js
var wording = __webpack_require__(9793);
// EXTERNAL MODULE: ./.build/disk/git/git.js
var git = __webpack_require__(3861);
// EXTERNAL MODULE: ./.build/disk/git/remote.js
var remote = __webpack_require__(5863);
// EXTERNAL MODULE: ./node_modules/@actions/github/lib/github.js + 22 modules
var github = __webpack_require__(2413);
;// CONCATENATED MODULE: ./.build/github/client.js

const REQUEST_MS = 10_000;
const MOST_REDIRECTS = 5;
/** The toolkit's Octokit, which honours `https_proxy` and `no_proxy`. No request outlasts the deadline. */
function clientFor(token, apiUrl, deadline = Infinity) {
    const client = (0,github/* getOctokit */.Q)(token, { baseUrl: apiUrl, userAgent: "automata-grader" });
    client.hook.wrap("request", async (send, options) => {
        const signal = AbortSignal.timeout(Math.max(0, Math.min(REQUEST_MS, deadline - Date.now())));
        // The hooks share one object of options.
        options.request = { ...options.request, signal, redirect: "manual" };
        for (let redirects = 0;; redirects++) {
            const response = await send(options);
            if (response.status < 300)
                return response;
            const target = new URL(response.headers.location ?? "", response.url);
            // GitHub redirects for a renamed repository. The token goes along, so no redirect to another server is followed.
            const isOurs = target.origin === new URL(response.url).origin;
            const keepsMethod = options.method === "GET" || ![302, 303].includes(response.status);
            if (!isOurs || !keepsMethod || redirects === MOST_REDIRECTS) {
                throw Object.assign(new Error("The request was redirected to another server, or in a circle."), {
                    status: 421,
                });
            }
            const { body } = client.request.endpoint.parse(options);
            const { method, headers, request, baseUrl, mediaType } = options;
            for (const key of Object.keys(options))
                delete options[key];
            Object.assign(options, { method, headers, request, baseUrl, mediaType, url: target.href, data: body });
        }
    });
    return client;
}

// EXTERNAL MODULE: ./.build/github/failure.js
var github_failure = __webpack_require__(4734);
// EXTERNAL MODULE: ./.build/github/feedback-pull-request.js
var feedback_pull_request = __webpack_require__(7301);
;// CONCATENATED MODULE: ./.build/github/course.js
// The requests of `hand-out` and `collect`. Each method looks before it writes, so it can be repeated after any failure.


const DESCRIPTION = "Homework, graded by automata-grader";
class CourseApi {
    client;
    org;
    beforeWrite;
    constructor(client, org, beforeWrite) {
        this.client = client;
        this.org = org;
        this.beforeWrite = beforeWrite;
    }
    async request(route, parameters = {}) {
        if (!route.startsWith("GET"))
            await this.beforeWrite();
        return this.client.request(route, parameters);
    }
    async account(login) {
        return this.find(`/users/${login}`);
    }
    async repository(name) {
        const data = await this.find(`/repos/${this.org}/${name}`);
        return data && repositoryOf(name, data);
    }
    /** @param isPersonal Whether the owner is a person, who must then be the token's. */
    async create(name, isPersonal) {
        const route = isPersonal ? "POST /user/repos" : `POST /orgs/${this.org}/repos`;
        const { data } = await this.request(route, { name, private: true, description: DESCRIPTION });
        return repositoryOf(name, { description: DESCRIPTION, ...data });
    }
    async ownLogin() {
        return (await this.request("GET /user")).data.login;
    }
    /** A closed one counts too. The Action opens another at the student's next push. */
    async hasPullRequest({ name, branch }) {
        const query = { state: "all", base: feedback_pull_request/* FEEDBACK_BRANCH */.fG, head: `${this.org}:${branch}` };
        return (await this.request(`GET /repos/${this.org}/${name}/pulls`, query)).data.length > 0;
    }
    async accessOf(name, login) {
        const repository = `/repos/${this.org}/${name}`;
        // In this order, a student who accepts meanwhile is seen by one of the two.
        const invitations = await this.find(`${repository}/invitations`, { per_page: 100 });
        const invitation = invitations?.find(({ invitee }) => invitee?.login.toLowerCase() === login.toLowerCase());
        return (invitation ?? ((await this.find(`${repository}/collaborators/${login}`)) === undefined ? undefined : "accepted"));
    }
    async invite(name, login, expired) {
        if (expired)
            await this.request(`DELETE /repos/${this.org}/${name}/invitations/${expired.id}`);
        await this.request(`PUT /repos/${this.org}/${name}/collaborators/${login}`, { permission: "push" });
    }
    /** Oldest first. None, if GitHub will not tell. */
    async pushes({ name, branch }) {
        const ref = `refs/heads/${branch}`;
        try {
            const query = { ref, direction: "desc", per_page: 100 };
            const entries = await this.client.paginate(`GET /repos/${this.org}/${name}/activity`, query);
            // An id of zeros stands for no commit: the branch was new, or was deleted.
            const commit = (id) => (/^0*$/.test(id) || !/^[\da-f]+$/.test(id) ? undefined : id);
            return entries
                .filter((entry) => commit(entry.after) && [ref, branch].includes(entry.ref ?? ref))
                .map(({ timestamp, before, after }) => ({ time: Date.parse(timestamp), before: commit(before), after }))
                .reverse()
                .sort((a, b) => a.time - b.time);
        }
        catch (thrown) {
            if ((0,github_failure/* isRefusal */.vu)((0,github_failure/* failureOf */.g5)(thrown)))
                return [];
            throw thrown;
        }
    }
    async find(path, query = {}) {
        try {
            return (await this.request(`GET ${path}`, query)).data ?? "";
        }
        catch (thrown) {
            if ((0,github_failure/* failureOf */.g5)(thrown).status === 404)
                return undefined;
            throw thrown;
        }
    }
}
function repositoryOf(name, data) {
    return {
        name,
        url: data.clone_url,
        branch: data.default_branch ?? "main",
        isPrivate: data.private !== false,
        isOurs: data.description === DESCRIPTION,
    };
}

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
;// CONCATENATED MODULE: ./.build/github/pace.js

/** GitHub allows so many requests that make content in a minute, and 500 in an hour. */
const WRITES_A_MINUTE = 80;
/** Keeps writes within GitHub's secondary rate limits. */
class Pace {
    times = [];
    limits;
    constructor(writesAMinute = WRITES_A_MINUTE) {
        this.limits = [
            { writes: writesAMinute, ms: 61_000 },
            { writes: Math.floor((writesAMinute * 500) / WRITES_A_MINUTE), ms: 3_610_000 },
        ];
    }
    /** Books the next write, and gives the milliseconds to wait before it. */
    book(now) {
        const time = Math.max(now, ...this.limits.map(({ writes, ms }) => (this.times.at(-writes) ?? -Infinity) + ms));
        this.times.push(time);
        return time - now;
    }
    async wait(say) {
        const ms = this.book(Date.now());
        if (ms > 5000)
            say(`Waiting ${ms > 120_000 ? `${Math.ceil(ms / 60_000)} minutes` : `${Math.ceil(ms / 1000)} s`}, to keep within GitHub's rate limits.`);
        if (ms > 0)
            await (0,promises_.setTimeout)(ms);
    }
}

;// CONCATENATED MODULE: ./.build/github/retry.js



const MOST_RETRIES = 5;
/** Long enough to sit out one of GitHub's one-minute limits. The course pays for every minute begun. */
const PATIENCE_MS = 90_000;
/** Repeats the attempt while it fails in a way that may pass, and while the wait would end before the deadline. */
async function retrying(deadline, say, attempt) {
    for (let retries = 0;; retries++) {
        try {
            return await attempt();
        }
        catch (thrown) {
            if (thrown instanceof diagnostic/* InputError */.dz)
                throw thrown;
            const failure = (0,github_failure/* failureOf */.g5)(thrown);
            const wait = waitAfter(failure, retries, Date.now());
            if (wait === undefined || Date.now() + wait >= deadline)
                throw thrown;
            say(`A request to GitHub failed (${failure.status}). Trying again in ${(wait / 1000).toFixed(1)} s.`);
            await (0,promises_.setTimeout)(wait);
        }
    }
}
/** The milliseconds to wait, by GitHub's rules for rate limits; undefined if there is to be no other try. */
function waitAfter(failure, retries, now) {
    if (retries >= MOST_RETRIES)
        return undefined;
    const { status, headers, method } = failure;
    const limited = (0,github_failure/* isRateLimit */.a5)(failure);
    const deletedMeanwhile = status === 404 && method === "PATCH" && retries === 0;
    if ((0,github_failure/* isRefusal */.vu)(failure) && !deletedMeanwhile)
        return undefined;
    const backoff = 500 * 2 ** retries;
    const retryAfter = Number(headers["retry-after"]);
    if (retryAfter >= 0)
        return 1000 * retryAfter;
    if (!limited)
        return backoff;
    const reset = Number(headers["x-ratelimit-reset"]);
    if (headers["x-ratelimit-remaining"] === "0" && reset > 0)
        return Math.max(1000 * reset - now, backoff);
    return 60_000;
}

// EXTERNAL MODULE: ./.build/grading/find/paths.js
var paths = __webpack_require__(7193);
// EXTERNAL MODULE: ./.build/cli/terminal.js
var terminal = __webpack_require__(3203);
// EXTERNAL MODULE: ./.build/cli/course/staff-files.js
var staff_files = __webpack_require__(7345);
;// CONCATENATED MODULE: ./.build/cli/course/round.js
// One round through the roster, for `hand-out` and `collect`.














/** A failure that every later student would meet too. */
class Stop extends diagnostic/* InputError */.dz {
    constructor(message) {
        super("stopped", `${message} Then run the same command again: it does nothing twice.`);
    }
}
const LOGIN = /^[a-z\d][\w-]{0,38}$/i;
class Round {
    flags;
    api;
    token = (process.env.GH_TOKEN || process.env.GITHUB_TOKEN || "").trim();
    students;
    constructor(flags) {
        this.flags = flags;
        this.students = (0,staff_files/* readStaffFile */.R)(flags.roster, roster/* readRoster */.ks).students;
        if (!this.students.some(({ github }) => github)) {
            throw new diagnostic/* InputError */.dz("bad-header", `${(0,wording/* quote */.hD)(flags.roster, 200)} needs a column \`github\`, with each student's login.`);
        }
        if (!this.token) {
            throw new diagnostic/* InputError */.dz("no-token", "Set `GH_TOKEN` to a GitHub token. A classic one needs the scopes `repo` and `workflow`.");
        }
        if (!(0,git/* hasGit */.tG)())
            throw new diagnostic/* InputError */.dz("no-git", "This needs git, which is not installed.");
        const pace = new Pace(flags.pace && Math.floor(flags.pace));
        const client = clientFor(this.token, (process.env.GITHUB_API_URL || "https://api.github.com").replace(/\/$/, ""));
        this.api = new CourseApi(client, flags.org, () => pace.wait(terminal/* remark */.Vg));
    }
    /** Repeats a step while it fails in a way that may pass. */
    patiently(step) {
        return retrying(Infinity, terminal/* remark */.Vg, async () => {
            try {
                return await step();
            }
            catch (thrown) {
                if (thrown instanceof remote/* GitFailure */.Xi &&
                    /workflow. (?:scope|permission)|workflows. permission/.test(thrown.message)) {
                    throw new Stop("The token may not write workflows. Give it the scope `workflow`.");
                }
                throw thrown;
            }
        });
    }
    /**
     * Prints a line for each student. One student's failure stops nobody else.
     * @param serve Gives what became of the repository, as a message.
     */
    async each(serve) {
        const failures = [];
        const lines = new Map();
        for (const [index, { github: login = "", label, row }] of this.students.entries()) {
            const progress = `[${index + 1}/${this.students.length}] ${(0,wording/* quote */.hD)(label)}`;
            try {
                if (!LOGIN.test(login))
                    throw new diagnostic/* InputError */.dz("bad-login", login ? `${(0,wording/* quote */.hD)(login)} cannot be a GitHub login.` : "There is no GitHub login.");
                if (lines.has((0,paths/* fold */.AU)(login)))
                    throw new diagnostic/* InputError */.dz("bad-login", `The login is already on line ${lines.get((0,paths/* fold */.AU)(login))}.`);
                lines.set((0,paths/* fold */.AU)(login), row?.place.line);
                (0,terminal/* print */.yy)([`${progress}: ${await serve(login, `${this.flags.prefix}-${login}`)}`]);
            }
            catch (thrown) {
                const message = this.explain(thrown);
                (0,terminal/* print */.yy)([`${progress}: Failed. ${message}`]);
                failures.push(`${this.flags.roster}:${row?.place.line}: ${(0,wording/* quote */.hD)(label)}: ${message}`);
            }
        }
        for (const failure of failures)
            (0,terminal/* remark */.Vg)(failure);
        if (failures.length > 0) {
            (0,terminal/* remark */.Vg)(`That failed for ${failures.length} of ${(0,wording/* plural */.LS)(this.students.length, "student")}. Fix the cause, and run the same command again.`);
            process.exitCode = terminal/* EXIT */.dc.short;
        }
        return this.students.length - failures.length;
    }
    /** One student's failure, as a message. Throws a `Stop` for one that is not theirs. */
    explain(thrown) {
        if (thrown instanceof Stop)
            throw thrown;
        if (thrown instanceof diagnostic/* InputError */.dz)
            return thrown.message;
        if ((0,fault/* isProgrammingError */.qK)(thrown)) {
            const log = (0,fault/* describeFault */.Qx)({ thrown, during: "working on a repository" });
            process.stderr.write(`${log.replaceAll(this.token, "***")}\n`);
            return "The grader failed.";
        }
        const failure = (0,github_failure/* failureOf */.g5)(thrown);
        const detail = (0,wording/* quote */.hD)(failure.message.replaceAll(this.token, "***").replace(/ - https:\S+$/, ""), 300);
        if (thrown instanceof remote/* GitFailure */.Xi)
            return `Git says ${detail}.`;
        if (failure.status === 401)
            throw new Stop("GitHub does not accept the token. Set `GH_TOKEN` to one that has not expired.");
        if ((0,github_failure/* isRateLimit */.a5)(failure))
            throw new Stop("GitHub's rate limit did not lift. Wait for an hour.");
        if (failure.blockedBy || /ECONNREFUSED|ENOTFOUND|EAI_AGAIN/.test(failure.message))
            throw new Stop(`GitHub cannot be reached: ${detail}. Check the connection.`);
        return `GitHub says ${detail} (${failure.status}).`;
    }
}


/***/ }),

/***/ 5863:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EO: () => (/* binding */ runGit),
/* harmony export */   IJ: () => (/* binding */ branchesOf),
/* harmony export */   Xi: () => (/* binding */ GitFailure)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2901);
// Git with a network, for `hand-out` and `collect`. Grading itself uses git.ts, which has none.




class GitFailure extends Error {
}
const TOKEN_VARIABLE = "AUTOMATA_GRADER_TOKEN";
const PATIENCE_MS = 300_000;
/**
 * The token is only in the environment of this one process, where a credential helper reads it for this one server.
 * The empty helper before it turns off those of the user, which would store the token.
 */
function runGit(folder, args, { remote, input = "" } = {}) {
    const origin = remote && /^https?:/.test(remote.url) ? new URL(remote.url).origin : undefined;
    const helper = `!f() { if [ "$1" = get ]; then echo username=x-access-token; echo "password=$${TOKEN_VARIABLE}"; fi; }; f`;
    const settings = [
        "credential.helper=",
        ...(origin ? [`credential.${origin}.helper=`, `credential.${origin}.helper=${helper}`] : []),
        `core.hooksPath=${node_os__WEBPACK_IMPORTED_MODULE_1__.devNull}`,
        "core.fsmonitor=false",
        "core.autocrlf=false",
        "gc.auto=0",
        "maintenance.auto=false",
        "submodule.recurse=false",
    ];
    const inherited = Object.entries(process.env).filter(([name]) => !/^GIT_(?:DIR|WORK_TREE|INDEX_FILE|TRACE.*|CURL_VERBOSE|ASKPASS)$/.test(name));
    const env = {
        ...Object.fromEntries(inherited),
        [TOKEN_VARIABLE]: remote?.token,
        GIT_TERMINAL_PROMPT: "0",
        GIT_ALLOW_PROTOCOL: "https:http:file:ssh",
        // A repository can name its own server for large files.
        GIT_LFS_SKIP_SMUDGE: "1",
        // A damaged clone must not be taken for a part of the repository around it.
        GIT_CEILING_DIRECTORIES: (0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(folder)),
        LC_ALL: "C",
    };
    const { status, stdout, stderr, error } = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)("git", [...settings.flatMap((setting) => ["-c", setting]), "-C", folder, ...args], {
        input,
        env,
        encoding: "utf8",
        maxBuffer: 2 ** 26,
        timeout: PATIENCE_MS,
    });
    if (status === 0)
        return stdout.trim();
    const said = error ? `git ${args[0]} stopped: ${(0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .causeOf */ .rl)(error)}` : stderr.trim();
    throw new GitFailure(remote ? said.replaceAll(remote.token, "***") : said);
}
/** The commit at the tip of each branch. */
function branchesOf(folder, remote) {
    const lines = runGit(folder, ["ls-remote", "--heads", "--", remote.url], { remote }).matchAll(/^(\w+)\trefs\/heads\/(.*)$/gm);
    return new Map([...lines].map(([, commit, branch]) => [branch, commit]));
}


/***/ }),

/***/ 4734:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a5: () => (/* binding */ isRateLimit),
/* harmony export */   g5: () => (/* binding */ failureOf),
/* harmony export */   vu: () => (/* binding */ isRefusal)
/* harmony export */ });
/** Anything without a status, such as an answer that broke off halfway, counts as the server's fault. */
function failureOf(thrown) {
    const error = thrown instanceof Error ? thrown : new Error(String(thrown));
    const { status = 500, request, response } = error;
    const message = error.name === "TimeoutError" ? "There was no answer before the timeout." : error.message;
    const failure = { status, message, headers: response?.headers ?? {}, method: request?.method };
    if (response)
        return status === 407 ? { ...failure, blockedBy: "proxy" } : failure;
    const [, refusal] = causesOf(error).match(/Proxy response \((40[137])\)/) ?? [];
    if (refusal)
        return { ...failure, status: Number(refusal), blockedBy: "proxy" };
    return /certificate/i.test(message) ? { ...failure, blockedBy: "certificate" } : failure;
}
/** What went wrong on the way to a proxy lies several errors deep. */
function causesOf(error, depth = 0) {
    return error instanceof Error && depth < 8 ? `${error.message}\n${causesOf(error.cause, depth + 1)}` : "";
}
function isRateLimit({ status, message, headers }) {
    if (status === 422)
        return /"code":"abuse"|submitted too quickly/.test(message);
    const signs = headers["retry-after"] !== undefined || headers["x-ratelimit-remaining"] === "0";
    return status === 429 || (status === 403 && (signs || /rate limit|abuse detection/i.test(message)));
}
/** Whether the answer would be the same however often we asked. 501 is for what a server does not offer. */
function isRefusal(failure) {
    if (failure.blockedBy)
        return true;
    return (failure.status < 500 || failure.status === 501) && !isRateLimit(failure);
}


/***/ }),

/***/ 7301:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hw: () => (/* binding */ openPullRequest),
/* harmony export */   fG: () => (/* binding */ FEEDBACK_BRANCH)
/* harmony export */ });
/* unused harmony export openFeedbackPullRequest */
/* harmony import */ var _failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4734);

const FEEDBACK_BRANCH = "feedback";
/**
 * Leaves one open pull request from the branch into `feedback`. GitHub itself refuses a second branch or pull request of
 * a name, so calls may race, and a call may be repeated after any failure. Nothing is retried here.
 */
async function openFeedbackPullRequest(api, work) {
    const repository = new Repository(api, work);
    // Read before the first try, so that calls which race build on the same tip, and only one empty commit lands.
    const newest = await repository.commits(1);
    if (!(await repository.hasFeedbackBranch())) {
        let oldest = newest;
        while (work.start === undefined && oldest.later !== undefined)
            oldest = await repository.commits(oldest.later);
        await repository.makeFeedbackBranch(work.start ?? oldest.commits[oldest.commits.length - 1].sha);
    }
    const opened = await unless(/no commits between/i, repository.open(welcome(work.branch)));
    if (opened)
        return opened;
    await repository.addEmptyCommit(newest.commits[0]);
    return repository.open(`${welcome(work.branch)}\n\nGitHub opens no pull request without a new commit, so an empty one was added. ` +
        "**Run `git pull --no-rebase` before your next push.**");
}
/** For a repository whose two branches are ready. */
function openPullRequest(api, work) {
    return new Repository(api, work).open(welcome(work.branch));
}
function welcome(branch) {
    return (`Each time that you push to \`${branch}\`, your answers are graded, and a comment here shows the feedback.\n\n` +
        "There is no need to merge or close this pull request. If you do, your next push opens another.");
}
class Repository {
    api;
    work;
    constructor(api, work) {
        this.api = api;
        this.work = work;
    }
    /** A page of the branch's history, newest first, and the number of the furthest page that it links to. */
    async commits(page) {
        const query = { sha: this.work.branch, per_page: 100, page };
        const { data, headers } = await this.request("GET", "commits", query);
        const pages = Array.from((headers.link ?? "").matchAll(/[?&]page=(\d+)/g), (match) => Number(match[1]));
        const furthest = Math.max(...pages);
        return { commits: data, later: furthest > page ? furthest : undefined };
    }
    async hasFeedbackBranch() {
        return (await unless(/not found/i, this.request("GET", `git/ref/heads/${FEEDBACK_BRANCH}`), 404)) !== undefined;
    }
    async makeFeedbackBranch(sha) {
        await unless(/already exists/i, this.request("POST", "git/refs", { ref: `refs/heads/${FEEDBACK_BRANCH}`, sha }));
    }
    async open(body) {
        const { repository, branch } = this.work;
        const pull = { title: "Feedback", base: FEEDBACK_BRANCH, head: branch, body };
        const made = await unless(/already exists/i, this.request("POST", "pulls", pull));
        if (made)
            return { number: made.data.number, isNew: true };
        const query = { state: "open", base: FEEDBACK_BRANCH, head: `${repository.split("/")[0]}:${branch}` };
        const [found] = (await this.request("GET", "pulls", query)).data;
        if (!found)
            throw new Error("The pull request exists, but is not listed yet.");
        return { number: found.number, isNew: false };
    }
    /** Never forced: if the branch has moved on, it has the new commit that was wanted. */
    async addEmptyCommit({ sha, commit }) {
        const empty = { message: "Open the feedback pull request [skip ci]", tree: commit.tree.sha, parents: [sha] };
        const { data } = await this.request("POST", "git/commits", empty);
        const ref = `git/refs/heads/${this.work.branch.split("/").map(encodeURIComponent).join("/")}`;
        await unless(/fast.forward/i, this.request("PATCH", ref, { sha: data.sha, force: false }));
    }
    async request(method, path, parameters = {}) {
        const { data, headers } = await this.api.request(`${method} /repos/${this.work.repository}/${path}`, parameters);
        return { data: data, headers };
    }
}
/** The request's answer, or undefined if GitHub refuses it for this reason. */
async function unless(reason, request, status = 422) {
    try {
        return await request;
    }
    catch (thrown) {
        const failure = (0,_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .failureOf */ .g5)(thrown);
        if (failure.status === status && reason.test(failure.message))
            return undefined;
        throw thrown;
    }
}


/***/ })

};
