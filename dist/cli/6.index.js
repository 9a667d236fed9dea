export const id = 6;
export const ids = [6];
export const modules = {

/***/ 9006:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  handOut: () => (/* binding */ handOut)
});

// EXTERNAL MODULE: ./.build/course/grades/final.js
var grades_final = __webpack_require__(7195);
// EXTERNAL MODULE: ./.build/course/work/starter.js
var work_starter = __webpack_require__(6601);
// EXTERNAL MODULE: ./.build/diagnostics/diagnostic.js
var diagnostic = __webpack_require__(4722);
// EXTERNAL MODULE: ./.build/diagnostics/wording.js
var wording = __webpack_require__(9793);
// EXTERNAL MODULE: ./.build/disk/git/remote.js
var git_remote = __webpack_require__(5863);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./.build/diagnostics/limits.js
var limits = __webpack_require__(6533);
// EXTERNAL MODULE: ./.build/disk/git/commit.js
var commit = __webpack_require__(4020);
// EXTERNAL MODULE: ./.build/disk/git/git.js
var git = __webpack_require__(3861);
;// CONCATENATED MODULE: ./.build/disk/git/scratch-repository.js







/** Where `hand-out` makes its commits. It has no working tree, so no file of a student's is ever written to disk. */
class ScratchRepository {
    folder = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)((0,external_node_os_.tmpdir)(), "automata-grader-"));
    blobs = new Map();
    contents = new Map();
    constructor() {
        (0,git_remote/* runGit */.EO)(this.folder, ["init", "--quiet", "--template="]);
    }
    /** Gives the branch's tip. */
    fetch(remote, branch) {
        (0,git_remote/* runGit */.EO)(this.folder, ["fetch", "--quiet", "--no-tags", "--", remote.url, `+refs/heads/${branch}:refs/fetched`], {
            remote,
        });
        return (0,git_remote/* runGit */.EO)(this.folder, ["rev-parse", "refs/fetched"]);
    }
    /** Never forced, so it fails if the student has pushed meanwhile. */
    push(remote, commit, branch) {
        (0,git_remote/* runGit */.EO)(this.folder, ["push", "--quiet", "--no-signed", "--", remote.url, `${commit}:refs/heads/${branch}`], {
            remote,
        });
    }
    /** With those of `.github`. Most are the same for every student, and are read once. */
    filesAt(commit) {
        const listing = (0,git_remote/* runGit */.EO)(this.folder, ["ls-tree", "-r", "-z", commit]).matchAll(/\d+ \w+ (\w+)\t([^\0]*)/g);
        const ids = new Map([...listing].map(([, id, path]) => [path, id]));
        const read = (path) => {
            const id = ids.get(path) ?? "";
            const content = this.contents.get(id) ?? (0,git/* git */.$Y)(this.folder, ["cat-file", "blob", id]);
            if (content.length <= limits/* LIMITS */.b.assignmentBytes)
                this.contents.set(id, content);
            return content;
        };
        return { paths: [...ids.keys()], read };
    }
    rootOf(commit) {
        return (0,git_remote/* runGit */.EO)(this.folder, ["rev-list", "--first-parent", "--max-parents=0", commit]);
    }
    commit(parent, message, { write, remove }) {
        const entries = [
            ...remove.map((path) => `0 ${"0".repeat(40)}\t${path}\0`),
            ...write.map(({ path, content }) => `100644 ${this.blobOf(content)}\t${path}\0`),
        ];
        (0,git_remote/* runGit */.EO)(this.folder, ["read-tree", parent ?? "--empty"]);
        (0,git_remote/* runGit */.EO)(this.folder, ["update-index", "-z", "--index-info"], { input: entries.join("") });
        const signature = `${commit/* STAFF */.Fo.name} <${commit/* STAFF */.Fo.email}> ${Math.floor(Date.now() / 1000)} +0000`;
        const header = [
            `tree ${(0,git_remote/* runGit */.EO)(this.folder, ["write-tree"])}`,
            ...(parent ? [`parent ${parent}`] : []),
            `author ${signature}`,
            `committer ${signature}`,
        ];
        return (0,git_remote/* runGit */.EO)(this.folder, ["hash-object", "-t", "commit", "-w", "--stdin"], {
            input: `${header.join("\n")}\n\n${message}\n`,
        });
    }
    remove() {
        (0,external_node_fs_.rmSync)(this.folder, { recursive: true, force: true });
    }
    blobOf(content) {
        const id = this.blobs.get(content) ?? (0,git_remote/* runGit */.EO)(this.folder, ["hash-object", "-w", "--stdin"], { input: Buffer.from(content) });
        this.blobs.set(content, id);
        return id;
    }
}

// EXTERNAL MODULE: ./.build/github/failure.js
var github_failure = __webpack_require__(4734);
// EXTERNAL MODULE: ./.build/github/feedback-pull-request.js
var feedback_pull_request = __webpack_require__(7301);
// EXTERNAL MODULE: ./.build/grading/find/paths.js
var paths = __webpack_require__(7193);
// EXTERNAL MODULE: ./.build/cli/scaffold/platform.js
var platform = __webpack_require__(983);
// EXTERNAL MODULE: ./.build/cli/scaffold/starter-files.js + 1 modules
var starter_files = __webpack_require__(8338);
// EXTERNAL MODULE: ./.build/cli/scaffold/student-folder.js
var student_folder = __webpack_require__(2666);
// EXTERNAL MODULE: ./.build/cli/seal.js
var seal = __webpack_require__(3950);
// EXTERNAL MODULE: ./.build/cli/terminal.js
var terminal = __webpack_require__(3203);
// EXTERNAL MODULE: ./.build/cli/course/round.js + 4 modules
var course_round = __webpack_require__(254);
;// CONCATENATED MODULE: ./.build/cli/course/hand-out.js















async function handOut(path, flags) {
    const { starter, key } = (0,starter_files/* starterFor */.x)(path, { ...flags, platform: "github" });
    const round = new course_round/* Round */.h(flags);
    const owner = await round
        .patiently(() => ownerOf(round.api))
        .catch((thrown) => {
        throw new course_round/* Stop */.V(round.explain(thrown));
    });
    const scratch = new ScratchRepository();
    try {
        const handing = new Handing(round, starter, scratch, owner, flags.dryRun === true);
        const served = await round.each((login, name) => handing.serve(login, name));
        (0,terminal/* print */.yy)([
            flags.dryRun
                ? "That was a dry run: nothing was changed."
                : `${(0,wording/* plural */.LS)(served, "student has", "students have")} ${(0,wording/* quote */.hD)(starter.assignment.title)}. An invitation expires after 7 days; running this again renews it.`,
        ]);
        (0,terminal/* remark */.Vg)((0,seal/* describeSeal */.h)(key));
    }
    finally {
        scratch.remove();
    }
}
async function ownerOf(api) {
    const account = await api.account(api.org);
    const isPersonal = account?.type === "User" && (0,paths/* fold */.AU)(await api.ownLogin()) === (0,paths/* fold */.AU)(api.org);
    return { isListed: account !== undefined, isPersonal };
}
/** GitHub and the repository itself are the only record of what was done, so a run can be stopped anywhere. */
class Handing {
    round;
    starter;
    scratch;
    owner;
    isDry;
    constructor(round, starter, scratch, owner, isDry) {
        this.round = round;
        this.starter = starter;
        this.scratch = scratch;
        this.owner = owner;
        this.isDry = isDry;
    }
    async serve(login, name) {
        const { round } = this;
        const found = await round.patiently(() => round.api.repository(name));
        if (!found && this.owner.isListed && !(await round.patiently(() => round.api.account(login)))) {
            throw new diagnostic/* InputError */.dz("bad-login", `GitHub has no user ${(0,wording/* quote */.hD)(login)}.`);
        }
        if (!found && this.isDry)
            return `Would make ${(0,wording/* quote */.hD)(name, 200)}, with the starter, the pull request and an invitation.`;
        const repository = found ?? (await this.create(name));
        if (!repository.isPrivate)
            throw new diagnostic/* InputError */.dz("public", `${(0,wording/* quote */.hD)(name, 200)} is public. Make it private first.`);
        const done = [
            !found && `Made ${(0,wording/* quote */.hD)(name, 200)}.`,
            await round.patiently(() => this.pushStarter(repository, login)),
            await round.patiently(() => whileNew(() => this.openPullRequest(repository))),
            // Last, so that the student finds a finished repository.
            await round.patiently(() => this.invite(repository, login)),
        ].filter(Boolean);
        return done.length === 0 ? "Up to date." : `${this.isDry ? "Would do this: " : ""}${done.join(" ")}`;
    }
    async create(name) {
        const { round } = this;
        let tries = 0;
        try {
            // A request that failed may have taken effect.
            return await round.patiently(async () => (tries++ > 0 && (await round.api.repository(name))) || round.api.create(name, this.owner.isPersonal));
        }
        catch (thrown) {
            const failure = (0,github_failure/* failureOf */.g5)(thrown);
            if (![403, 404].includes(failure.status) || (0,github_failure/* isRateLimit */.a5)(failure))
                throw thrown;
            throw new course_round/* Stop */.V(`The token cannot make a repository in ${(0,wording/* quote */.hD)(round.api.org)}. ${round.explain(thrown)} Check the name, and that the token has the scope \`repo\`.`);
        }
    }
    async pushStarter(repository, login) {
        const { scratch, starter } = this;
        const remote = this.remoteOf(repository);
        const branches = (0,git_remote/* branchesOf */.IJ)(scratch.folder, remote);
        const tip = branches.has(repository.branch) ? scratch.fetch(remote, repository.branch) : undefined;
        const existing = tip ? scratch.filesAt(tip) : grades_final/* NOTHING */.K$;
        const isHomework = repository.isOurs ||
            branches.size === 0 ||
            existing.paths.some((path) => path.startsWith(".github/") && path.endsWith(platform/* SEALED_FILE */.y));
        if (!isHomework && !(await this.round.api.accessOf(repository.name, login))) {
            throw new diagnostic/* InputError */.dz("in-the-way", `${(0,wording/* quote */.hD)(repository.name, 200)} exists, and holds something else. It was left alone.`);
        }
        const changes = (0,work_starter/* changesFor */.z)(starter, existing);
        const hasChanges = changes.write.length + changes.remove.length > 0;
        if (hasChanges && !this.isDry) {
            const { title } = starter.assignment;
            // A correction is graded anew. A starter is not, which saves the course a minute for each student.
            const commit = scratch.commit(tip, changes.isFirst ? `Add ${(0,wording/* printable */.g$)(title)} [skip ci]` : `Update ${(0,wording/* printable */.g$)(title)}`, changes);
            scratch.push(remote, tip ? commit : scratch.commit(commit, OPENING, NO_CHANGES), repository.branch);
        }
        if (changes.isFirst)
            return `Pushed the starter.${changes.kept.length > 0 ? ` ${(0,student_folder/* describeChanges */.D)({ ...changes, ...NO_CHANGES })}` : ""}`;
        return (hasChanges || changes.kept.length > 0) && (0,student_folder/* describeChanges */.D)(changes);
    }
    async openPullRequest(repository) {
        const { scratch, round } = this;
        if (await round.api.hasPullRequest(repository))
            return false;
        if (!this.isDry) {
            const [remote, { name, branch }] = [this.remoteOf(repository), repository];
            const tip = scratch.fetch(remote, branch);
            const existing = (0,git_remote/* branchesOf */.IJ)(scratch.folder, remote).get(feedback_pull_request/* FEEDBACK_BRANCH */.fG);
            const base = existing ?? scratch.rootOf(tip);
            if (!existing)
                scratch.push(remote, base, feedback_pull_request/* FEEDBACK_BRANCH */.fG);
            if (base === tip)
                scratch.push(remote, scratch.commit(tip, OPENING, NO_CHANGES), branch);
            await (0,feedback_pull_request/* openPullRequest */.Hw)(round.api, { repository: `${round.api.org}/${name}`, branch });
        }
        return "Opened the pull request.";
    }
    async invite({ name }, login) {
        const access = await this.round.api.accessOf(name, login);
        if (access === "accepted" || (access && !access.expired))
            return false;
        if (!this.isDry)
            await this.round.api.invite(name, login, access);
        return access ? "Renewed the invitation." : "Invited the student.";
    }
    remoteOf({ url }) {
        return { url, token: this.round.token };
    }
}
/** GitHub opens no pull request without a commit. */
const OPENING = "Open the feedback pull request [skip ci]";
const NO_CHANGES = { write: [], remove: [] };
/** For some seconds, GitHub may answer that a new repository is not there, or is empty. That is worth another try. */
async function whileNew(step) {
    try {
        return await step();
    }
    catch (thrown) {
        const { status, message } = (0,github_failure/* failureOf */.g5)(thrown);
        throw status === 404 || status === 409 ? new Error(message) : thrown;
    }
}


/***/ })

};
