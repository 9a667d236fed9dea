export const id = 450;
export const ids = [450];
export const modules = {

/***/ 2450:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  publishComment: () => (/* binding */ publishComment)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./.build/diagnostics/fault.js
var fault = __webpack_require__(3933);
// EXTERNAL MODULE: ./.build/diagnostics/wording.js
var wording = __webpack_require__(9793);
// EXTERNAL MODULE: ./.build/github/failure.js
var github_failure = __webpack_require__(4734);
// EXTERNAL MODULE: ./.build/github/retry.js + 1 modules
var retry = __webpack_require__(9444);
// EXTERNAL MODULE: ./.build/action/assignment/address.js
var address = __webpack_require__(827);
// EXTERNAL MODULE: ./.build/action/feedback.js + 3 modules
var feedback = __webpack_require__(969);
// EXTERNAL MODULE: ./.build/action/log.js
var log = __webpack_require__(5987);
// EXTERNAL MODULE: ./.build/action/connection.js
var connection = __webpack_require__(6925);
// EXTERNAL MODULE: ./.build/action/workflow-run.js
var workflow_run = __webpack_require__(9548);
;// CONCATENATED MODULE: ./.build/action/comment/advice.js



/** What went wrong, and what to do about it. */
function adviceFor(failure, run, wasOpening) {
    const { status, message } = failure;
    const general = (0,connection/* adviceForConnection */.I)(failure);
    if (general)
        return general;
    if (status === 401)
        return "GitHub did not accept the token. Renew it, or remove the `token` input to use the workflow's own.";
    if (/\blocked\b/i.test(message))
        return "The pull request is locked. Unlock its conversation and re-run the job.";
    if (/\barchived\b/i.test(message))
        return "The repository is archived. Unarchive it and re-run the job.";
    if (wasOpening)
        return `The feedback pull request could not be opened. ${adviceForOpening(failure)}`;
    if (status !== 403 && status !== 404) {
        return `GitHub answered ${status} (${(0,wording/* quote */.hD)(message, 200)}). Re-run the job, or set \`comment: false\`.`;
    }
    if (run.event !== "pull_request_target" && run.pullRequest && (0,workflow_run/* isFromFork */.t)(run.pullRequest, run)) {
        return ("A pull request from a fork gets a read-only token, even with `pull-requests: write`. " +
            "Push the branch to this repository instead, or set `comment: false`.");
    }
    return (`The token is read-only or lacks a permission (${(0,wording/* quote */.hD)(message, 200)}). ` +
        "Add `pull-requests: write` and `contents: read` under `permissions` in the workflow, or give them to the token.");
}
function adviceForOpening({ status, message }) {
    const detail = (0,wording/* quote */.hD)(message, 200);
    if (/not permitted to create/i.test(message)) {
        return ('Turn on "Allow GitHub Actions to create and approve pull requests" under Settings, Actions, General, first for ' +
            "the organisation and then for the repository. Or ask the staff to run `hand-out` again, or open one yourself, into the branch `feedback`.");
    }
    if (/no history in common/i.test(message))
        return "The branch `feedback` has no history in common with this one. Delete or rename `feedback`, and push again.";
    const byHand = "make a branch `feedback` at the first commit, and open a pull request into it yourself";
    if (/protected branch|rule violation/i.test(message))
        return `A branch's rules forbid it (${detail}). Let the workflow bypass them, or ${byHand}.`;
    if (status !== 403 && status !== 404)
        return `GitHub answered ${status} (${detail}). Re-run the job, or ${byHand}.`;
    return (`The token is read-only or lacks a permission (${detail}). ` +
        `Add \`contents: write\` and \`pull-requests: write\` under \`permissions\` in the workflow, or ${byHand}.`);
}

// EXTERNAL MODULE: ./.build/github/client.js
var client = __webpack_require__(5402);
;// CONCATENATED MODULE: ./.build/github/feedback-pull-request.js

const FEEDBACK_BRANCH = "feedback";
/**
 * Leaves one open pull request from the branch into `feedback`. GitHub itself refuses a second branch or pull request of
 * a name, so calls may race, and a call may be repeated after any failure. Nothing is retried here.
 */
async function openFeedbackPullRequest(api, work) {
    const repository = new Repository(api, work);
    const closed = (await feedbackPulls(api, work)).find(isOnlyClosed);
    if (closed && (await reopen(api, work, closed)))
        return { number: closed.number, isNew: true };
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
/** The pull requests into `feedback`, in any state. */
async function feedbackPulls(api, { repository, branch }) {
    const query = { state: "all", base: FEEDBACK_BRANCH, head: `${repository.split("/")[0]}:${branch}` };
    return (await api.request(`GET /repos/${repository}/pulls`, query)).data;
}
/** One that was merged cannot be opened again. */
function isOnlyClosed({ state, merged_at }) {
    return state === "closed" && !merged_at;
}
/** A workflow may do this even where it may not open a new one. Gives whether GitHub allowed it. */
async function reopen(api, { repository }, { number }) {
    try {
        await api.request(`PATCH /repos/${repository}/pulls/${number}`, { state: "open" });
        return true;
    }
    catch (thrown) {
        if ((0,github_failure/* isRefusal */.vu)((0,github_failure/* failureOf */.g5)(thrown)))
            return false;
        throw thrown;
    }
}
/** For a repository whose two branches are ready. */
function openPullRequest(api, work) {
    return new Repository(api, work).open(welcome(work.branch));
}
function welcome(branch) {
    return (`Each time that you push to \`${branch}\`, your answers are graded, and a comment here shows the feedback.\n\n` +
        "Do not merge or close this pull request. If you have merged it and get no more comments, tell the staff.");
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
        const failure = (0,github_failure/* failureOf */.g5)(thrown);
        if (failure.status === status && reason.test(failure.message))
            return undefined;
        throw thrown;
    }
}

;// CONCATENATED MODULE: ./.build/action/comment/github.js



const WORKFLOW_BOT = "github-actions[bot]";
/** The requests that keep the comment. None is retried here, and none outlasts the deadline. */
class GitHub {
    octokit;
    graphqlUrl;
    repo;
    viewerTries = 0;
    constructor(token, { repository, apiUrl, graphqlUrl }, deadline) {
        const [owner, repo] = repository.split("/");
        this.repo = { owner, repo };
        this.graphqlUrl = graphqlUrl;
        this.octokit = (0,client/* clientFor */.$)(token, apiUrl, deadline);
        // Octokit takes an answer that is not JSON for text, which would pass for "no comments yet".
        this.octokit.hook.after("request", ({ status, data }) => {
            if (status !== 204 && typeof data !== "object")
                throw new Error("The answer was cut short or was not JSON.");
        });
    }
    /** The logins under which the token's comments may appear. */
    async logins() {
        const user = await unlessRefused(this.octokit.request("GET /user"));
        if (user)
            return [user.data.login];
        // An app's token, such as the workflow's own, may not ask who it is except through GraphQL, which can omit `[bot]`.
        const viewer = (await this.viewer()) ?? WORKFLOW_BOT;
        const bot = viewer.replace(/(\[bot\])?$/, "[bot]");
        return bot === WORKFLOW_BOT ? [bot] : [bot, viewer];
    }
    /** GraphQL can be down on its own, so it gets one retry. A wrong guess is put right once a comment is posted. */
    async viewer() {
        const request = this.octokit.request(`POST ${this.graphqlUrl}`, { query: "{ viewer { login } }" });
        const answer = await (this.viewerTries++ === 0 ? unlessRefused(request) : request.catch(() => undefined));
        return answer?.data?.data?.viewer?.login;
    }
    /** The pull request's head as it stands now, if GitHub will say. */
    async headOf(pull) {
        const answer = await unlessRefused(this.octokit.rest.pulls.get({ ...this.repo, pull_number: pull }));
        const found = answer?.data ?? (await unlessRefused(this.openPullRequests()))?.find(({ number }) => number === pull);
        return found?.head?.sha;
    }
    openPullRequests(branch) {
        const head = branch === undefined ? {} : { head: `${this.repo.owner}:${branch}` };
        return this.octokit.paginate(this.octokit.rest.pulls.list, { ...this.repo, ...head, state: "open", per_page: 100 });
    }
    async defaultBranch() {
        return (await this.octokit.rest.repos.get(this.repo)).data.default_branch;
    }
    openFeedbackPullRequest(branch) {
        return openFeedbackPullRequest(this.octokit, { repository: `${this.repo.owner}/${this.repo.repo}`, branch });
    }
    /** Whether `commit` has `ancestor` in its history. Undefined when GitHub does not know them or will not say. */
    async descends(commit, ancestor) {
        const comparison = { ...this.repo, base: ancestor, head: commit, per_page: 1 };
        const status = (await unlessRefused(this.octokit.rest.repos.compareCommits(comparison)))?.data.status;
        return status === undefined ? undefined : status === "ahead";
    }
    /** Oldest first. */
    comments(pull) {
        const query = { ...this.repo, issue_number: pull, per_page: 100 };
        return this.octokit.paginate(this.octokit.rest.issues.listComments, query);
    }
    async post(pull, body) {
        return (await this.octokit.rest.issues.createComment({ ...this.repo, issue_number: pull, body })).data;
    }
    async edit({ id }, body) {
        await this.octokit.rest.issues.updateComment({ ...this.repo, comment_id: id, body });
    }
    async delete({ id }) {
        await unlessRefused(this.octokit.rest.issues.deleteComment({ ...this.repo, comment_id: id }));
    }
}
async function unlessRefused(request) {
    try {
        return await request;
    }
    catch (thrown) {
        if ((0,github_failure/* isRefusal */.vu)((0,github_failure/* failureOf */.g5)(thrown)))
            return undefined;
        throw thrown;
    }
}

;// CONCATENATED MODULE: ./.build/action/comment/keep.js
/**
 * Leaves one comment of ours on the pull request, about the newest commit graded. It looks before it writes, so it is
 * safe to repeat after any failure, even that of a POST which took effect.
 */
async function keepComment(github, pull, authors, draft) {
    const existing = await firstComment(github, pull, authors, draft.marker);
    if (existing)
        return update(github, pull, existing, draft);
    const posted = await github.post(pull, draft.body);
    // Two runs can both find nothing and both post. Each looks again, and the later comment gives way.
    const first = await firstComment(github, pull, posted.user ? [posted.user.login] : authors, draft.marker);
    if (!first || first.id >= posted.id)
        return "posted";
    await github.delete(posted);
    return update(github, pull, first, draft);
}
async function firstComment(github, pull, authors, marker) {
    const comments = await github.comments(pull);
    return comments.find(({ user, body }) => user && authors.includes(user.login) && marker.isIn(body));
}
async function update(github, pull, comment, draft) {
    if (!(await mayReplace(github, pull, draft.stamp, draft.marker.stampIn(comment.body))))
        return "superseded";
    await github.edit(comment, draft.body);
    return "updated";
}
/**
 * The run for the pull request's head always writes, so no edit of the comment can freeze it, and a forced push is
 * followed. Any other run (a tag, a re-run, a push that the pull request does not show yet) writes only over a commit
 * that its own descends from. Where GitHub will not compare the two, the head's comment stays, or else the later run's.
 */
async function mayReplace(github, pull, own, shown) {
    if (shown === undefined || shown.sha === own.sha)
        return true;
    // Asked only now: the comment may be the work of a push that came after this run began.
    const head = await github.headOf(pull);
    if (head === own.sha)
        return true;
    return (await github.descends(own.sha, shown.sha)) ?? (head !== shown.sha && own.run >= shown.run);
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
;// CONCATENATED MODULE: ./.build/action/comment/marker.js

/** The hidden line by which a step knows its comment, and what the comment is about. */
class Marker {
    opening;
    /** Steps that grade different things have different markers, and so keep a comment each. */
    constructor(subject) {
        const digest = (0,external_node_crypto_.createHash)("sha256").update(JSON.stringify(subject)).digest("hex");
        this.opening = `<!-- automata-grader ${digest.slice(0, 12)} `;
    }
    lineFor({ sha, run }) {
        return `${this.opening}commit=${sha} run=${run} -->`;
    }
    isIn(body) {
        return this.lineIn(body) !== undefined;
    }
    /** Only a claim: anyone who can push can also edit the comment. */
    stampIn(body) {
        const [, sha, run = 0] = this.lineIn(body)?.match(/commit=([0-9a-f]{7,64}) (?:run=(\d+) )?/) ?? [];
        return sha === undefined ? undefined : { sha, run: Number(run) };
    }
    /** It must open a line, which neither a quoted reply nor text from an answer does. */
    lineIn(body) {
        return body?.split("\n").findLast((line) => line.startsWith(this.opening));
    }
}

;// CONCATENATED MODULE: ./.build/action/comment/pull-request.js


const BRANCH_PREFIX = "refs/heads/";
/** The branch that the run is for. A tag has none. */
function branchOf({ ref }) {
    return ref.startsWith(BRANCH_PREFIX) ? ref.slice(BRANCH_PREFIX.length) : undefined;
}
/** The pull request to comment on. */
async function findPullRequest(github, run, sha) {
    if (run.pullRequest)
        return run.pullRequest;
    // Not by `commits/SHA/pulls`, which for the default branch gives merged pull requests only.
    const branch = branchOf(run);
    const open = (await github.openPullRequests(branch)).filter((pull) => !(0,workflow_run/* isFromFork */.t)(pull, run));
    const from = (name) => preferred(open.filter(({ head }) => !name || !head?.ref || head.ref === name));
    if (branch !== undefined)
        return from(branch);
    return preferred(open.filter(({ head }) => head?.sha === sha)) ?? from(run.defaultBranch);
}
/** The branch to open a feedback pull request from: the default one, if the run is for a push to it. */
async function branchToOpenFrom(github, run) {
    const branch = branchOf(run);
    if (run.event !== "push" || branch === undefined || branch === FEEDBACK_BRANCH)
        return undefined;
    return branch === (run.defaultBranch ?? (await github.defaultBranch())) ? branch : undefined;
}
/** Classroom platforms keep a pull request into the branch `feedback` open for this very purpose. */
function preferred(pulls) {
    return pulls.find(({ base }) => base?.ref === FEEDBACK_BRANCH) ?? pulls[0];
}

;// CONCATENATED MODULE: ./.build/action/comment/publish.js













/** GitHub's limit is in characters, of which there are never more than bytes. */
const COMMENT_BYTES = 65_536;
const OUTCOMES = {
    posted: "Posted the comment on",
    updated: "Updated the comment on",
    superseded: "A newer commit has been graded, so its comment stays on",
};
/** Puts the report on the pull request. Whatever prevents that is a warning, and never fails the step. */
async function publishComment(report, commit, inputs, run) {
    const obstacle = obstacleTo(commit, inputs, run);
    if (obstacle)
        return warn(obstacle);
    const draft = draftOf(report, commit, inputs, run);
    const deadline = Date.now() + retry/* PATIENCE_MS */.xR;
    const github = new GitHub(inputs.token, run, deadline);
    let authors;
    let isOpening = false;
    async function open() {
        const branch = inputs.openPullRequest ? await branchToOpenFrom(github, run) : undefined;
        if (branch === undefined)
            return undefined;
        isOpening = true;
        const pull = await github.openFeedbackPullRequest(branch);
        isOpening = false;
        if (pull.isNew)
            (0,log/* logText */.kc)(`Opened pull request #${pull.number}.`);
        return pull;
    }
    try {
        // The whole exchange is repeated, and not its last request: after a wait, what it had read may be out of date.
        await (0,retry/* retrying */.R$)(deadline, log/* logText */.kc, async () => {
            isOpening = false;
            const pull = (await findPullRequest(github, run, commit.sha)) ?? (await open());
            if (!pull)
                return warn(noPullRequest(run));
            authors ??= await github.logins();
            (0,log/* logText */.kc)(`${OUTCOMES[await keepComment(github, pull.number, authors, draft)]} pull request #${pull.number}.`);
        });
    }
    catch (thrown) {
        if ((0,fault/* isProgrammingError */.qK)(thrown))
            (0,log/* logFault */.nk)({ thrown, during: "writing the comment" });
        warn(adviceFor((0,github_failure/* failureOf */.g5)(thrown), run, isOpening));
    }
}
function obstacleTo({ sha }, { token }, run) {
    if (!token)
        return "The `token` input is empty. Remove it to use the workflow's own token, or set `comment: false`.";
    if (!run.repository)
        return "`GITHUB_REPOSITORY` is not set. Outside a workflow, set `comment: false`.";
    if (run.event === "pull_request_target" && sha === run.sha && sha !== run.pullRequest?.head?.sha) {
        return "The base was graded, and not the pull request. Check out `github.event.pull_request.head.sha` before this step.";
    }
    return undefined;
}
function draftOf(report, commit, inputs, run) {
    // Without the ref, so that a corrected assignment keeps the comment of the one that it replaces.
    const name = (0,address/* addressIn */._)(inputs.assignment) ? inputs.assignment.split("@")[0] : inputs.assignment;
    const marker = new Marker([external_node_path_.posix.normalize(name), (0,external_node_path_.relative)(run.workspace, inputs.folder)]);
    const link = run.id && ` [Full report](${run.serverUrl}/${run.repository}/actions/runs/${run.id}).`;
    const stamp = { sha: commit.sha, run: Number(run.id) || 0 };
    const footer = `${(0,feedback/* commitSentence */.V)(commit, run)}${link}\n\n${marker.lineFor(stamp)}`;
    return { body: (0,feedback/* feedbackWith */.y)(footer, report, COMMENT_BYTES), marker, stamp };
}
function noPullRequest(run) {
    const branch = branchOf(run);
    const source = branch === undefined ? "this commit or the default branch" : `the branch ${(0,wording/* quote */.hD)(branch)}`;
    return `There is no open pull request from ${source}. Open one to get feedback as a comment, or set \`comment: false\`.`;
}
function warn(advice) {
    const message = `${advice} The grade stands, and is in the job summary.`;
    (0,log/* annotate */.fz)({ level: "warning", title: "Comment not written", message });
}


/***/ }),

/***/ 6925:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ adviceForConnection)
/* harmony export */ });
/* harmony import */ var _diagnostics_wording_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9793);
/* harmony import */ var _github_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4734);


/** What to do about a failure that any request can meet. Undefined for one that depends on what was asked. */
function adviceForConnection(failure) {
    const { status, message, blockedBy } = failure;
    const detail = (0,_diagnostics_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(message, 200);
    if (blockedBy === "certificate") {
        return (`The runner does not trust the certificate of the server or of its proxy (${detail}). ` +
            "Renew the certificate, or set `NODE_EXTRA_CA_CERTS` to a file with that of the authority which signed it.");
    }
    if (blockedBy === "proxy") {
        return status === 407
            ? "The runner's proxy asks for a valid user name and password (407). Put them in `https_proxy`, as in `http://USER:PASSWORD@HOST:PORT`."
            : `The runner's proxy refused the connection (${status}). Allow GitHub's API in the proxy, or list its host in \`no_proxy\`.`;
    }
    if ((0,_github_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .isRateLimit */ .a5)(failure))
        return "GitHub's rate limit did not lift in time. Re-run the job later.";
    return status >= 500 ? `GitHub kept failing (${detail}). Re-run the job later.` : undefined;
}


/***/ }),

/***/ 5402:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ clientFor)
/* harmony export */ });
/* harmony import */ var _actions_github__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2413);

const REQUEST_MS = 10_000;
const MOST_REDIRECTS = 5;
/** The toolkit's Octokit, which honours `https_proxy` and `no_proxy`. No request outlasts the deadline. */
function clientFor(token, apiUrl, deadline = Infinity) {
    const client = (0,_actions_github__WEBPACK_IMPORTED_MODULE_0__/* .getOctokit */ .Q)(token, { baseUrl: apiUrl, userAgent: "automata-grader" });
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


/***/ }),

/***/ 4734:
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


/***/ }),

/***/ 9444:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  xR: () => (/* binding */ retry_PATIENCE_MS),
  R$: () => (/* binding */ retrying)
});

// UNUSED EXPORTS: waitAfter

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
// EXTERNAL MODULE: ./.build/diagnostics/diagnostic.js
var diagnostic = __webpack_require__(4722);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(1421);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./.build/disk/files.js
var files = __webpack_require__(2901);
;// CONCATENATED MODULE: ./.build/disk/git/remote.js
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
        `core.hooksPath=${devNull}`,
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
        GIT_CEILING_DIRECTORIES: dirname(resolve(folder)),
        LC_ALL: "C",
    };
    const { status, stdout, stderr, error } = spawnSync("git", [...settings.flatMap((setting) => ["-c", setting]), "-C", folder, ...args], {
        input,
        env,
        encoding: "utf8",
        maxBuffer: 2 ** 26,
        timeout: PATIENCE_MS,
    });
    if (status === 0)
        return stdout.trim();
    const said = error ? `git ${args[0]} stopped: ${causeOf(error)}` : stderr.trim();
    throw new GitFailure(remote ? said.replaceAll(remote.token, "***") : said);
}
/** The commit at the tip of each branch. */
function branchesOf(folder, remote) {
    const lines = runGit(folder, ["ls-remote", "--heads", "--", remote.url], { remote }).matchAll(/^(\w+)\trefs\/heads\/(.*)$/gm);
    return new Map([...lines].map(([, commit, branch]) => [branch, commit]));
}

// EXTERNAL MODULE: ./.build/github/failure.js
var github_failure = __webpack_require__(4734);
;// CONCATENATED MODULE: ./.build/github/retry.js




const MOST_RETRIES = 5;
/** Long enough to sit out one of GitHub's one-minute limits. The course pays for every minute begun. */
const retry_PATIENCE_MS = 90_000;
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
            const what = thrown instanceof GitFailure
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


/***/ })

};
