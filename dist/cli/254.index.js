export const id = 254;
export const ids = [254];
export const modules = {

/***/ 90254:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  h: () => (/* binding */ Round),
  V: () => (/* binding */ Stop)
});

// EXTERNAL MODULE: ./.build/course/people/roster.js
var roster = __webpack_require__(58737);
// EXTERNAL MODULE: ./.build/diagnostics/diagnostic.js
var diagnostic = __webpack_require__(4722);
// EXTERNAL MODULE: ./.build/diagnostics/fault.js
var fault = __webpack_require__(43933);
// EXTERNAL MODULE: ./.build/diagnostics/wording.js
var wording = __webpack_require__(99793);
// EXTERNAL MODULE: ./.build/disk/git/git.js
var git = __webpack_require__(43861);
// EXTERNAL MODULE: ./.build/disk/git/remote.js
var remote = __webpack_require__(15863);
// EXTERNAL MODULE: ./node_modules/@actions/github/lib/github.js + 22 modules
var github = __webpack_require__(92413);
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
var github_failure = __webpack_require__(24734);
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
    /** All of the owner's repositories whose names begin so. */
    async repositories(prefix, isPersonal) {
        const route = isPersonal ? "GET /user/repos" : `GET /orgs/${this.org}/repos`;
        const query = { per_page: 100, ...(isPersonal && { affiliation: "owner" }) };
        const all = (await unlessRefused(this.client.paginate(route, query))) ?? [];
        return all.flatMap((data) => data.name?.toLowerCase().startsWith(prefix.toLowerCase()) ? repositoryOf(data.name, data) : []);
    }
    /** Something that the token may not be allowed to see. */
    async setting(path) {
        return (await unlessRefused(this.request(`GET ${path}`)))?.data;
    }
    /** Those who were invited to a repository or may write to it, other than its administrators. */
    async guestsOf(name) {
        const repository = `/repos/${this.org}/${name}`;
        const invited = (await this.setting(`${repository}/invitations`)) || [];
        const joined = (await this.setting(`${repository}/collaborators?affiliation=direct`)) || [];
        return [
            ...invited.flatMap(({ invitee }) => invitee ?? []),
            ...joined.filter(({ permissions }) => !permissions?.admin),
        ];
    }
    /** @param isPersonal Whether the owner is a person, who must then be the token's. */
    async create(name, isPersonal, student) {
        const description = student?.id === undefined ? DESCRIPTION : `${DESCRIPTION} (account ${student.id})`;
        const route = isPersonal ? "POST /user/repos" : `POST /orgs/${this.org}/repos`;
        const { data } = await this.request(route, { name, private: true, description });
        return repositoryOf(name, { description, ...data });
    }
    /** The token's account, and for a classic token its scopes. An app's token has neither. */
    async self() {
        const response = await unlessRefused(this.request("GET /user"));
        const scopes = response?.headers["x-oauth-scopes"];
        return { login: response?.data.login, scopes: scopes?.split(/, */) };
    }
    async accessOf(name, login) {
        const repository = `/repos/${this.org}/${name}`;
        // In this order, a student who accepts meanwhile is seen by one of the two.
        const invitations = await this.find(`${repository}/invitations`, { per_page: 100 });
        const invitation = invitations?.find(({ invitee }) => invitee?.login?.toLowerCase() === login.toLowerCase());
        if (invitation)
            return invitation;
        // A member of the organisation is a collaborator through its base permission, which may be only to read.
        const level = await this.find(`${repository}/collaborators/${login}/permission`);
        return level === undefined || ["read", "none"].includes(level.permission ?? "") ? undefined : "accepted";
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
/** A bad token is refused everywhere, and so is still thrown. */
async function unlessRefused(request) {
    try {
        return await request;
    }
    catch (thrown) {
        const failure = (0,github_failure/* failureOf */.g5)(thrown);
        if ((0,github_failure/* isRefusal */.vu)(failure) && failure.status !== 401 && !failure.blockedBy)
            return undefined;
        throw thrown;
    }
}
function repositoryOf(name, data) {
    return {
        name: data.name ?? name,
        url: data.clone_url,
        branch: data.default_branch ?? "main",
        isPrivate: data.private !== false,
        isOurs: data.description?.startsWith(DESCRIPTION) === true,
        studentId: Number(/\(account (\d+)\)$/.exec(data.description ?? "")?.[1]) || undefined,
    };
}

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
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
            const what = thrown instanceof remote/* GitFailure */.Xi
                ? "Git could not reach the repository"
                : (0,github_failure/* isCreationLimit */.pj)(failure)
                    ? "GitHub limits how quickly repositories are made"
                    : `A request to GitHub failed (${failure.status})`;
            say(`${what}. Trying again in ${(wait / 1000).toFixed(1)} s.`);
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
    return (0,github_failure/* isCreationLimit */.pj)(failure) ? 60_000 * 2 ** retries : 60_000;
}

// EXTERNAL MODULE: ./.build/grading/find/paths.js
var paths = __webpack_require__(87193);
// EXTERNAL MODULE: ./.build/cli/terminal.js
var terminal = __webpack_require__(83203);
// EXTERNAL MODULE: ./.build/cli/course/staff-files.js
var staff_files = __webpack_require__(67345);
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
    /** Our repositories that are named for nobody on the roster. */
    unclaimed;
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
    /** A student's repository. After they rename their account, it still has the old login in its name. */
    async repositoryFor(login, name) {
        const named = await this.patiently(() => this.api.repository(name));
        if (named)
            return named;
        this.unclaimed ??= await this.patiently(() => this.unclaimedRepositories());
        const id = this.unclaimed.length > 0 ? (await this.patiently(() => this.api.account(login)))?.id : undefined;
        const own = this.unclaimed.filter(({ studentId }) => id !== undefined && studentId === id);
        // With the prefix `hw1`, this student's `hw1-extra-LOGIN` is another homework.
        return own.find((repository) => !(0,paths/* fold */.AU)(repository.name).endsWith(`-${(0,paths/* fold */.AU)(login)}`));
    }
    /** An earlier release did not record whom a repository was for, so there the one guest is taken. */
    async unclaimedRepositories() {
        const { api, flags } = this;
        const taken = new Set(this.students.map(({ github }) => (0,paths/* fold */.AU)(`${flags.prefix}-${github}`)));
        const all = await api.repositories(`${flags.prefix}-`, (await api.account(api.org))?.type === "User");
        const found = [];
        for (const repository of all.filter(({ isOurs, name }) => isOurs && !taken.has((0,paths/* fold */.AU)(name)))) {
            const guests = repository.studentId ? [] : await api.guestsOf(repository.name);
            found.push({
                ...repository,
                studentId: repository.studentId ?? (guests.length === 1 ? guests[0].id : undefined),
            });
        }
        return found;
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

/***/ 15863:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EO: () => (/* binding */ runGit),
/* harmony export */   IJ: () => (/* binding */ branchesOf),
/* harmony export */   Xi: () => (/* binding */ GitFailure)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72901);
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

/***/ 24734:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a5: () => (/* binding */ isRateLimit),
/* harmony export */   g5: () => (/* binding */ failureOf),
/* harmony export */   pj: () => (/* binding */ isCreationLimit),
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
/** Making repositories has a limit of its own, whose size GitHub does not state. */
function isCreationLimit({ status, message }) {
    return (status === 403 || status === 422) && /too many repositories/i.test(message);
}
function isRateLimit({ status, message, headers }) {
    if (isCreationLimit({ status, message }))
        return true;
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


/***/ })

};
