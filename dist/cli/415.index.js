export const id = 415;
export const ids = [415];
export const modules = {

/***/ 86415:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  writeClassPage: () => (/* binding */ writeClassPage)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/fflate/esm/index.mjs + 1 modules
var esm = __webpack_require__(91776);
// EXTERNAL MODULE: ./.build/assignment/seal.js + 6 modules
var seal = __webpack_require__(84241);
;// CONCATENATED MODULE: ./.build/report/course/page/marking.js


/** A browser shows these, and runs nothing in them. */
const SAFE_TO_OPEN = /\.(?:png|jpe?g|gif|webp|bmp|heic|pdf)$/i;
function markingData({ report, assignment, contents, overrides, waiting, linkTo }) {
    const names = new Map(report.students.map(({ student, name }) => [student, name ?? student]));
    const shown = ({ media, location, ...exhibit }) => ({
        ...exhibit,
        media: media && { type: media.type, base64: btoa((0,esm/* strFromU8 */.he)(media.bytes, true)) },
        link: !media && location && SAFE_TO_OPEN.test(location) ? linkTo(location) : undefined,
    });
    return {
        title: report.title,
        assignment: (0,seal/* plainTextOf */.nH)(contents),
        problems: assignment.problems.map(({ id, points, prompt, rubric, task }) => ({
            id,
            points,
            rubric,
            prompt: [prompt ?? [], task.question ?? []].flat().join(" "),
            isManual: task.isManual === true,
        })),
        answers: waiting.map((answer) => ({
            ...answer,
            students: answer.students.map((label) => ({ label, name: names.get(label) ?? label })),
            exhibits: answer.exhibits.map(shown),
        })),
        given: [...overrides].flatMap(([student, own]) => [...own].map(([problem, { score, reason }]) => [student, problem, score, reason])),
    };
}

// EXTERNAL MODULE: ./node_modules/@noble/hashes/esm/sha2.js + 2 modules
var sha2 = __webpack_require__(18842);
// EXTERNAL MODULE: ./.build/report/escape.js
var report_escape = __webpack_require__(43046);
// EXTERNAL MODULE: ./.build/course/grades/final.js
var grades_final = __webpack_require__(57195);
// EXTERNAL MODULE: ./.build/diagnostics/wording.js
var wording = __webpack_require__(99793);
// EXTERNAL MODULE: ./.build/report/summary.js
var summary = __webpack_require__(54681);
;// CONCATENATED MODULE: ./.build/report/course/page/parts.js

/** Small pieces that several sections share. Those that take HTML say so in their parameters' names. */
/** Each status has a sign as well as a colour. */
const MARKS = {
    correct: "✓",
    incorrect: "✗",
    invalid: "!",
    undecided: "?",
    missing: "–",
    manual: "…",
};
/** Only an assignment with `manual` problems has that status. */
function statusesIn(students) {
    const hasManual = students.some(({ problems }) => problems.some(({ status }) => status === "manual"));
    return Object.keys(MARKS).filter((status) => status !== "manual" || hasManual);
}
function rounded(n, digits = 1) {
    return Number(n.toFixed(digits));
}
/** Says 0% only of none and 100% only of all. */
function percent(part, whole) {
    if (part === 0 || whole === 0)
        return "0%";
    const share = Math.round((100 * part) / whole);
    if (share === 0)
        return "under 1%";
    return share === 100 && part < whole ? "over 99%" : `${share}%`;
}
function studentButton(student) {
    return `<button class="student">${(0,report_escape/* htmlText */.js)(student)}</button>`;
}
/** With the roster's name beside a login. */
function namesIn({ students }) {
    const names = new Map(students.map(({ student, name }) => [student, name === student ? undefined : name]));
    return (student) => studentButton(student) + (names.get(student) ? ` <small>${(0,report_escape/* htmlText */.js)(names.get(student) ?? "")}</small>` : "");
}
function folded(summaryHtml, bodyHtml) {
    return `<details><summary>${summaryHtml}</summary>${bodyHtml}</details>`;
}
/** A box that scrolls, also by keyboard, where its content is too wide for the screen. */
function scrolling(name, bodyHtml) {
    return `<div class="scroll" role="group" aria-label="${(0,report_escape/* htmlText */.js)(name)}" tabindex="0">${bodyHtml}</div>`;
}

;// CONCATENATED MODULE: ./.build/report/course/page/attention.js





const KINDS = [
    { kind: "nothing", noun: "student", predicate: "handed in nothing" },
    { kind: "trouble", noun: "submission", predicate: "could not be read" },
    { kind: "deadline", noun: "submission", predicate: "left a doubt about the deadline" },
    { kind: "group", noun: "student", predicate: "had a group whose members handed in different work" },
    { kind: "blank", noun: "submission", predicate: "had no answer at all" },
    { kind: "unclaimed", noun: "submission", predicate: "had a missing answer, and files that no problem took" },
    { kind: "edited-stub", noun: "answer", predicate: "may be in the comments of a stub" },
    { kind: "two-readings", noun: "answer", predicate: "can be read in two ways" },
    { kind: "passed-over", noun: "wrong answer", predicate: "had something beside it that could have been meant" },
    { kind: "undecided", noun: "answer", predicate: "could not be decided" },
    { kind: "credit", noun: "answer", predicate: "may deserve more partial credit" },
    { kind: "invalid", noun: "answer", predicate: "could not be graded as written" },
    { kind: "manual", noun: "answer", predicate: "had no score from the staff yet" },
    { kind: "rubric", noun: "answer", predicate: "had points of a rubric still to give" },
];
/** Each kind is folded, so that no name shows on a projector until it is asked for. */
function attentionSection({ attention: items, unmatched = [] }, nameOf) {
    if (items.length + unmatched.length === 0)
        return "<p>Nothing: every answer that was handed in has a verdict.</p>";
    const strays = unmatched.map(({ submission, message }) => `<li>${(0,report_escape/* htmlText */.js)(submission)}: ${(0,report_escape/* htmlMessage */.JR)(message)}</li>`);
    const lists = [
        { noun: "submission", predicate: "matched no one student, and went ungraded", items: strays },
        ...KINDS.map((kind) => ({
            ...kind,
            items: items
                .filter((item) => (item.message === grades_final/* NOTHING_HANDED_IN */.tZ ? "nothing" : item.kind) === kind.kind)
                .map((item) => itemOf(item, nameOf)),
        })),
    ];
    return lists
        .filter(({ items }) => items.length > 0)
        .map(({ noun, predicate, items }) => folded(`<strong>${(0,wording/* plural */.LS)(items.length, noun)}</strong> ${predicate}`, `<ul>${items.join("\n")}</ul>`))
        .join("\n");
}
function alikeSection(alike, nameOf) {
    const groups = alike.map(({ students, problems, evidence }) => folded(`<strong>${(0,wording/* plural */.LS)(students.length, "student")}</strong> on ${(0,wording/* plural */.LS)(problems.length, "problem")}`, `<p>${students.map(nameOf).join(", ")}</p><ul>${evidence.map((line) => `<li>${(0,report_escape/* htmlMessage */.JR)(line)}</li>`).join("")}</ul>`));
    return [`<p class="quiet">${summary/* ABOUT_ALIKE */.X5}</p>`, ...groups].join("\n");
}
function itemOf({ student, problem, file, message }, nameOf) {
    const about = [problem, file].flatMap((name) => (name === undefined ? [] : `, ${(0,report_escape/* htmlText */.js)(name)}`)).join("");
    return `<li>${nameOf(student)}${about}: ${(0,report_escape/* htmlMessage */.JR)(message)}</li>`;
}

// EXTERNAL MODULE: ./.build/course/grades/packed.js
var packed = __webpack_require__(95003);
// EXTERNAL MODULE: ./.build/report/text.js
var report_text = __webpack_require__(18362);
;// CONCATENATED MODULE: ./.build/report/course/page/feedback.js






/**
 * The dialog that shows one student's feedback, and the data that the script fills it from. As elements, a large
 * class's feedback would make the page slow to open. Students share most of their messages, so each is written once
 * and referred to by its number.
 */
function* feedbackDialog({ students }) {
    yield `<dialog id="feedback" aria-labelledby="whose"><button id="close">Close</button><h2 id="whose"></h2><div id="sheet"></div></dialog>
<script type="application/json" id="data">{"messages":[""`;
    const numbers = new Map();
    const sheets = [];
    let count = 1;
    for (const student of students) {
        let fresh = "";
        const numbered = (message) => {
            const known = numbers.get(message);
            if (known !== undefined)
                return known;
            if (numbers.size < MOST_REMEMBERED)
                numbers.set(message, count);
            fresh += `,${(0,report_escape/* htmlJson */.o8)((0,wording/* printable */.g$)(message))}`;
            return count++;
        };
        sheets.push((0,report_escape/* htmlJson */.o8)(sheetOf((0,packed/* unpacked */.K)(student), numbered)));
        yield fresh;
    }
    yield `],"sheets":[${sheets.join()}]}</script>`;
}
/** The common messages come early. */
const MOST_REMEMBERED = 30_000;
function sheetOf(student, numbered) {
    const notes = [
        student.trouble,
        ...(student.notes ?? []),
        student.commit && `Graded at commit ${(0,wording/* quote */.hD)(student.commit, 64)}.`,
    ];
    return {
        name: (0,wording/* printable */.g$)(student.name && student.name !== student.student ? `${student.name} (${student.student})` : student.student),
        score: (0,summary/* scoreOf */.uw)(student),
        notes: notes.flatMap((note) => (note ? [numbered(note)] : [])),
        problems: student.problems.map((problem) => {
            const { id, status, file } = problem;
            const heading = `${MARKS[status]} ${id}: ${(0,summary/* scoreOf */.uw)(problem)} · ${summary/* STATUS_NAMES */.g$[status]}`;
            const argument = problem.argument
                ? [`The student's argument, which was not graded: ${(0,wording/* quote */.hD)(problem.argument, 5000)}`]
                : [];
            return [
                heading,
                ...(0,report_text/* feedbackLines */.nn)(problem),
                ...argument,
                ...(file === null ? [] : [`File: ${(0,wording/* quote */.hD)(file, 200)}`]),
            ].map(numbered);
        }),
    };
}

;// CONCATENATED MODULE: ./.build/report/figure/geometry.js
/** The point so far from `from`, at an angle in radians. */
function geometry_step(from, angle, distance) {
    return { x: from.x + distance * Math.cos(angle), y: from.y + distance * Math.sin(angle) };
}
function geometry_angleOf(from, to) {
    return Math.atan2(to.y - from.y, to.x - from.x);
}
/** The point at this fraction of the way from `a` to `b`. */
function geometry_between(a, b, fraction = 0.5) {
    return { x: a.x + fraction * (b.x - a.x), y: a.y + fraction * (b.y - a.y) };
}
function coordinates({ x, y }) {
    return `${Number(x.toFixed(1))} ${Number(y.toFixed(1))}`;
}

;// CONCATENATED MODULE: ./.build/report/figure/routes.js

const LINE_HEIGHT = 18;
/** How far a self-loop stands out from its state. */
const LOOP_HEIGHT = 34;
/** How far each of two opposite edges bends away from the line that they share. */
const BEND = 15;
/** For states whose places are given: each edge is straight, or else the flattest arc that clears the other states. */
function routedAround({ edges }, centres, radius) {
    const hasEdge = (from, to) => edges.some((edge) => edge.from === from && edge.to === to);
    const routes = edges.map(({ from, to }) => {
        const [a, b, hasOpposite] = [centres[from], centres[to], hasEdge(to, from)];
        const length = Math.hypot(a.x - b.x, a.y - b.y);
        const controlAt = (bend) => step(between(a, b), angleOf(a, b) - Math.PI / 2, bend);
        const crowding = (bend) => {
            const control = controlAt(bend + (hasOpposite ? 1.6 * BEND : 0));
            const curve = Array.from({ length: 21 }, (_, i) => between(between(a, control, i / 20), between(control, b, i / 20), i / 20));
            const clearance = (state) => {
                const { x, y } = centres[state];
                const loop = hasEdge(state, state) ? LOOP_HEIGHT : 0;
                return Math.min(...curve.flatMap((point) => [0, loop].map((up) => Math.hypot(point.x - x, point.y - y + up))));
            };
            return centres.reduce((sum, _, state) => (state === from || state === to ? sum : sum + Math.max(0, radius + 14 - clearance(state))), 0);
        };
        // Each of two opposite edges keeps to its own left.
        const bends = [0, 40, 80, 120, 170, 230, 300]
            .filter((bend) => bend < 0.75 * length)
            .flatMap((bend) => (hasOpposite ? [bend] : [bend, -bend]));
        let best = { bend: 0, cost: Infinity };
        for (const bend of from === to ? [] : bends) {
            const cost = best.cost === 0 ? 1 : crowding(bend);
            if (cost < best.cost)
                best = { bend, cost };
        }
        return { via: [controlAt(best.bend + (hasOpposite ? length / 25 : 0))], hasOpposite };
    });
    return { centres, routes };
}

;// CONCATENATED MODULE: ./.build/report/figure/arrows.js


const HEAD = 10;
/** The fractions of an edge's length at which its label may stand, the best first. */
const LABEL_AT = [0.5, 0.4, 0.6, 0.3, 0.7];
/** A smooth curve from one circle to another. */
function edgeArrow(from, to, radius, { via, hasOpposite }) {
    // A curve comes only halfway to a lone control point, so that one is set further out.
    const bend = hasOpposite ? BEND * (via.length === 1 ? 1.6 : 1) : 0;
    const controls = via.map((point) => geometry_step(point, geometry_angleOf(from, to) - Math.PI / 2, bend));
    const start = geometry_step(from, geometry_angleOf(from, controls[0]), radius);
    const { base, head } = headAt(to, geometry_angleOf(to, controls[controls.length - 1]), radius);
    const joints = [start, ...controls.slice(1).map((control, i) => geometry_between(controls[i], control)), base];
    const curves = controls.map((control, i) => `Q${coordinates(control)} ${coordinates(joints[i + 1])}`);
    const outline = controls.flatMap((control, i) => alongCurve([joints[i], control, joints[i + 1]]));
    const lefts = LABEL_AT.map((fraction) => {
        const i = Math.round(fraction * (outline.length - 1));
        return { point: outline[i], side: geometry_angleOf(outline[i - 1], outline[i + 1]) - Math.PI / 2 };
    });
    const rights = lefts.map(({ point, side }) => ({ point, side: side + Math.PI }));
    // Between two opposite edges a label could be taken for either's. On any other edge it is best above.
    const sides = hasOpposite ? lefts : from.x < to.x ? [...lefts, ...rights] : [...rights, ...lefts];
    const spots = [...sides, { point: lefts[0].point }];
    return { path: `M${coordinates(start)}${curves.join("")}`, head, outline, spots };
}
/** @param side The direction in which the loop stands out: up or down. */
function loopArrow(centre, radius, side) {
    const spread = Math.asin(10 / radius);
    const start = geometry_step(centre, side - spread, radius);
    const { base, head } = headAt(centre, side + spread, radius);
    const far = geometry_step(centre, side, radius + 1.25 * LOOP_HEIGHT);
    const curve = [geometry_step(far, side - Math.PI / 2, 30), geometry_step(far, side + Math.PI / 2, 28), base];
    return {
        path: `M${coordinates(start)}C${curve.map(coordinates).join(" ")}`,
        head,
        outline: alongCurve([start, ...curve]),
        spots: [{ point: geometry_step(centre, side, radius + LOOP_HEIGHT - 3), side }],
    };
}
/** @param side The direction from which the arrow comes. */
function startArrow(centre, radius, side) {
    const tail = geometry_step(centre, side, radius + 30);
    const { base, head } = headAt(centre, side, radius);
    return { path: `M${coordinates(tail)}L${coordinates(base)}`, head, outline: [tail, base], spots: [] };
}
/** An arrowhead that points at a circle's centre and touches its rim. */
function headAt(centre, angle, radius) {
    const tip = geometry_step(centre, angle, radius + 1);
    const barbs = [-0.42, 0.42].map((turn) => geometry_step(tip, angle + turn, HEAD + 1));
    return { base: geometry_step(tip, angle, HEAD - 1), head: [tip, ...barbs] };
}
/** Eleven points of a Bézier curve, by de Casteljau's algorithm. */
function alongCurve(controls) {
    const at = (points, t) => points.length === 1
        ? points[0]
        : at(points.slice(1).map((point, i) => geometry_between(points[i], point, t)), t);
    return Array.from({ length: 11 }, (_, i) => at(controls, i / 10));
}

;// CONCATENATED MODULE: ./.build/report/figure/labels.js


/** What it costs a label to cover each thing. Its place in the order of preference costs 1 a step. */
const COST = { state: 1000, label: 300, line: 20 };
/**
 * The centre of each arrow's label: the first of its spots where it covers nothing, or else where it covers least.
 * @param widths The width of each label.
 */
function placeLabels(arrows, widths, centres, radius) {
    const placed = [];
    for (const [i, arrow] of arrows.entries()) {
        const lines = arrows.flatMap((other) => (other === arrow ? [] : other.outline));
        const costOf = (label) => {
            const isNear = ({ x, y }, across, down) => Math.abs(x - label.x) < widths[i] / 2 + across && Math.abs(y - label.y) < LINE_HEIGHT / 2 + down;
            return (COST.state * centres.filter((centre) => isNear(centre, radius + 2, radius + 2)).length +
                COST.label * placed.filter((other, j) => isNear(other, widths[j] / 2 + 6, LINE_HEIGHT / 2)).length +
                COST.line * lines.filter((point) => isNear(point, 7, 7)).length);
        };
        let best = { label: arrow.spots[0].point, cost: Infinity };
        for (const [preference, spot] of arrow.spots.entries()) {
            if (preference >= best.cost)
                break;
            const label = beside(spot, widths[i]);
            const cost = preference + costOf(label);
            if (cost < best.cost)
                best = { label, cost };
        }
        placed.push(best.label);
    }
    return placed;
}
function beside({ point, side }, width) {
    if (side === undefined)
        return point;
    return geometry_step(point, side, 3 + (Math.abs(Math.cos(side)) * width + Math.abs(Math.sin(side)) * LINE_HEIGHT) / 2);
}

;// CONCATENATED MODULE: ./.build/report/figure/figure.js





/** Of a character in the style sheet's monospaced font. */
const CHARACTER_WIDTH = 9.7;
/** In characters. The whole of a longer text shows on hovering. */
const LONGEST = { name: 10, label: 24 };
const [UP, DOWN, LEFT] = [-Math.PI / 2, Math.PI / 2, Math.PI];
/** @param arrange Places the states and routes the edges, given the states' radius and the labels' widths. */
function figureFor(drawing, arrange) {
    const { states, edges } = drawing;
    const names = states.map(({ name }) => fitted(name, LONGEST.name));
    const labels = edges.map(({ label }) => fitted(label, LONGEST.label));
    const radius = Math.max(22, ...names.map(({ width }) => Math.ceil(width / 2) + 9));
    const widths = labels.map(({ width }) => width);
    const { centres, routes } = arrange(drawing, radius, widths);
    /** Of these sides of a state, the one furthest from its edges to other states. Near enough, the first wins. */
    const freeSide = (state, sides) => {
        const neighbours = edges.flatMap(({ from, to }, i) => from === to ? [] : from === state ? routes[i].via.slice(0, 1) : to === state ? routes[i].via.slice(-1) : []);
        const crowding = (side) => Math.max(0.3, ...neighbours.map((point) => Math.cos(geometry_angleOf(centres[state], point) - side)));
        return sides.reduce((best, side) => (crowding(side) < crowding(best) ? side : best));
    };
    const arrows = edges.map(({ from, to }, i) => from === to
        ? loopArrow(centres[from], radius, freeSide(from, [UP, DOWN, ...(states[from].start ? [] : [0, LEFT])]))
        : edgeArrow(centres[from], centres[to], radius, routes[i]));
    const entries = states.map(({ start }, state) => start ? startArrow(centres[state], radius, freeSide(state, [LEFT, 0.75 * LEFT, -0.75 * LEFT])) : undefined);
    const places = placeLabels(arrows, widths, centres, radius);
    const box = boxAround([
        ...centres.flatMap((centre) => corners(centre, 2 * radius, 2 * radius)),
        ...arrows.flatMap(({ outline }, i) => [...outline, ...corners(places[i], widths[i], LINE_HEIGHT)]),
        ...entries.flatMap((arrow) => arrow?.outline ?? []),
    ]);
    return {
        box,
        radius,
        states: centres.map((centre, i) => ({ centre, name: names[i], entry: entries[i] })),
        edges: arrows.map((arrow, i) => ({ arrow, label: labels[i], place: places[i] })),
    };
}
function fitted(text, longest) {
    const characters = [...(0,wording/* printable */.g$)(text.slice(0, 1000))];
    const whole = characters.join("");
    const shown = characters.length > longest ? `${characters.slice(0, longest - 1).join("")}…` : whole;
    // East Asian characters and emoji take two columns.
    const columns = [...shown].reduce((sum, character) => sum + (character >= "\u2e80" ? 2 : 1), 0);
    return { shown, whole, width: columns * CHARACTER_WIDTH };
}
function corners({ x, y }, width, height) {
    return [-0.5, 0.5].map((half) => ({ x: x + half * width, y: y + half * height }));
}
function boxAround(points) {
    const span = (values) => [Math.floor(Math.min(...values)) - 5, Math.ceil(Math.max(...values)) + 5];
    const some = points.length > 0 ? points : [{ x: 5, y: 5 }];
    const [[left, right], [top, bottom]] = [span(some.map(({ x }) => x)), span(some.map(({ y }) => y))];
    return { x: left, y: top, width: right - left, height: bottom - top };
}

// EXTERNAL MODULE: ./node_modules/@dagrejs/dagre/dist/dagre.esm.js
var dagre_esm = __webpack_require__(42440);
;// CONCATENATED MODULE: ./.build/report/figure/layout.js


/**
 * Places the states from left to right, and routes each edge other than a self-loop. Two opposite edges are laid out
 * as one, so that they can be drawn as mirror images.
 * @param widths The width of each edge's label.
 */
function layOut(drawing, radius, widths) {
    const { states, edges } = drawing;
    const order = breadthFirst(drawing);
    const isForward = (from, to) => order.indexOf(from) < order.indexOf(to);
    const ends = (from, to) => isForward(from, to) ? { v: `s${from}`, w: `s${to}` } : { v: `s${to}`, w: `s${from}` };
    const hasEdge = (from, to) => edges.some((edge) => edge.from === from && edge.to === to);
    const graph = new dagre_esm/* Graph */.TS();
    graph.setGraph({ rankdir: "LR", ranksep: 20 + radius, nodesep: 16, edgesep: 8 });
    for (const state of order) {
        const loop = edges.findIndex(({ from, to }) => from === state && to === state);
        const [width, reach] = loop < 0 ? [0, 0] : [widths[loop], LOOP_HEIGHT + LINE_HEIGHT];
        graph.setNode(`s${state}`, { width: Math.max(2 * radius, width), height: 2 * (radius + reach) });
    }
    for (const [i, { from, to }] of edges.entries()) {
        if (from === to)
            continue;
        const width = Math.max(20, widths[i], graph.edge(ends(from, to))?.width ?? 0);
        const height = 2 * (LINE_HEIGHT + (hasEdge(to, from) ? BEND : 0));
        graph.setEdge(ends(from, to), { width, height, labelpos: "c" });
    }
    (0,dagre_esm/* layout */.Zp)(graph);
    const centres = states.map((_, state) => {
        const { x = 0, y = 0 } = graph.node(`s${state}`);
        return { x, y };
    });
    const routes = edges.map(({ from, to }) => {
        const via = from === to ? [] : (graph.edge(ends(from, to)).points ?? []).slice(1, -1);
        return { via: isForward(from, to) ? via : via.toReversed(), hasOpposite: hasEdge(to, from) };
    });
    return { centres, routes };
}
/** The states in the order that a reader meets them, with those that cannot be reached last. */
function breadthFirst({ states, edges }) {
    const met = new Set(states.flatMap(({ start }, state) => (start ? [state] : [])));
    for (const state of met)
        for (const { from, to } of edges)
            if (from === state)
                met.add(to);
    return [...new Set([...met, ...states.keys()])];
}

;// CONCATENATED MODULE: ./.build/report/figure/svg.js






/** Past these widths a machine would shrink beyond reading: on a phone, and in half of a row. */
const WIDTH = { long: 400, wide: 680 };
/** A state diagram as the textbooks draw it. */
function machineSvg(drawing, figure = figureFor(drawing, layOut)) {
    const { states, edges } = drawing;
    if (states.length === 0)
        return "";
    const { x, y, width, height } = figure.box;
    // Labels go last, so that no line is drawn over one.
    const shapes = [
        ...figure.states.flatMap(({ entry }, i) => (entry ? arrowSvg(entry, states[i].marked) : [])),
        ...figure.edges.map(({ arrow }, i) => arrowSvg(arrow, edges[i].marked)),
        ...figure.states.map(({ centre, name }, i) => stateSvg(states[i], centre, figure.radius, htmlOf(name))),
        ...figure.edges.map(({ place, label }, i) => `<text class="label${edges[i].marked ? " run" : ""}" ${at(place)}>${htmlOf(label)}</text>`),
    ];
    const fit = width > WIDTH.wide ? " wide" : width > WIDTH.long ? " long" : "";
    const size = `viewBox="${x} ${y} ${width} ${height}" width="${rounded(width / 13)}em" height="${rounded(height / 13)}em"`;
    return `<svg class="machine${fit}" role="img" aria-label="${(0,report_escape/* htmlText */.js)(inWords(drawing))}" ${size}>${shapes.join("")}</svg>`;
}
function htmlOf({ shown, whole }) {
    return (0,report_escape/* htmlText */.js)(shown) + (shown === whole ? "" : `<title>${(0,report_escape/* htmlText */.js)(whole)}</title>`);
}
function at({ x, y }, prefix = "") {
    return `${prefix}x="${rounded(x)}" ${prefix}y="${rounded(y)}"`;
}
function arrowSvg({ path, head }, marked) {
    return `<g${marked ? ' class="run"' : ""}><path d="${path}"/><polygon points="${head.map(coordinates).join(" ")}"/></g>`;
}
function stateSvg(state, centre, radius, nameHtml) {
    const circles = (state.accepting ? [radius, radius - 5] : [radius]).map((r) => `<circle ${at(centre, "c")} r="${r}"/>`);
    return `<g class="state${state.marked ? " run" : ""}">${circles.join("")}<text ${at(centre)}>${nameHtml}</text></g>`;
}
/** For a screen reader. */
function inWords({ states, edges }) {
    const names = states.map(({ name }) => name.slice(0, 60));
    const those = (role) => names.filter((_, i) => states[i][role]).join(", ") || "none";
    const moves = edges.map(({ from, to, label }) => ` ${names[from]} to ${names[to]} on ${label.slice(0, 60)}.`);
    return `A machine with ${(0,wording/* plural */.LS)(states.length, "state")}. Start: ${those("start")}. Accepting: ${those("accepting")}.${moves.join("")}`;
}

;// CONCATENATED MODULE: ./.build/report/course/page/groups.js





/** A group gets a card if it is among so many largest of its problem, or of the whole class. */
const LEADING = { inProblem: 3, inClass: 12 };
/** The cards that show before the reader asks for more. */
const UNFOLDED = 7;
/** Layout is the slow part of the page, so folded cards are drawn only up to so many states and edges in all. */
const LAYOUT_BUDGET = 500;
/** The groups that get a card, the largest first. */
function leadingGroups({ problems }) {
    return problems
        .flatMap((problem) => problem.groups.slice(0, LEADING.inClass).map((group, rank) => ({ problem, group, rank })))
        .sort((a, b) => b.group.students.length - a.group.students.length || a.rank - b.rank)
        .filter(({ rank }, place) => rank < LEADING.inProblem || place < LEADING.inClass);
}
function cardId(place) {
    return `group-${place + 1}`;
}
function groupsSection(leading, classSize, nameOf) {
    if (leading.length === 0)
        return "<p>No answer was found to be wrong.</p>";
    let budget = LAYOUT_BUDGET;
    const cards = leading.map((entry, place) => {
        const { drawing } = entry.group;
        const cost = drawing ? drawing.edges.length + drawing.states.length : 0;
        const drawn = cost <= budget || place < UNFOLDED;
        if (drawn)
            budget -= cost;
        return card(entry, place, classSize, drawing && drawn ? figure(drawing, entry.group) : "", nameOf);
    });
    const grid = (some) => `<div class="cards">${some.join("\n")}</div>`;
    const more = cards.slice(UNFOLDED);
    return `<p class="quiet">The answers in a group may look different, but they accept the same words, fail on the same shortest ones, or make the same mistake.
The largest groups come first, and <a href="#problems">each problem</a> lists all of its own.</p>
${grid(cards.slice(0, UNFOLDED))}
${more.length === 0 ? "" : folded((0,wording/* plural */.LS)(more.length, "more group"), grid(more))}`;
}
function card({ problem, group }, place, classSize, figureHtml, nameOf) {
    const { students, diagnosis, regex } = group;
    const words = (0,summary/* counterexampleLines */.mf)(group).map((line) => `<li>${(0,report_escape/* htmlMessage */.JR)(line)}</li>`);
    return `<article class="card" id="${cardId(place)}"><div>
<h3><span class="count">${(0,wording/* plural */.LS)(students.length, "student")}</span> <span>on ${(0,report_escape/* htmlText */.js)(problem.id)}</span></h3>
<p class="quiet prompt">${percent(students.length, classSize)} of the class${problem.prompt ? ` · ${(0,report_escape/* htmlMessage */.JR)(problem.prompt)}` : ""}</p>
${diagnosis ? `<p class="diagnosis">${(0,report_escape/* htmlMessage */.JR)(diagnosis)}</p>` : ""}
<ul class="words">${words.join("")}</ul>
${regex === undefined ? "" : `<p>One of their regexes: ${(0,report_escape/* htmlMessage */.JR)((0,wording/* quote */.hD)(regex, 300))}</p>`}
${folded("Who", `<p>${students.map(nameOf).join(", ")}</p>`)}
</div>${figureHtml}</article>`;
}
function figure(drawing, { wronglyAccepted, wronglyRejected, located, isConstructed }) {
    const { word } = drawing;
    let caption = "A machine for their language.";
    if (word !== undefined) {
        caption = `Thick lines mark the run on ${(0,wording/* quoteWord */.XW)(word)}`;
        if (wronglyAccepted.includes(word))
            caption += ", which should be rejected";
        if (wronglyRejected.includes(word))
            caption += ", which should be accepted";
        caption += ".";
    }
    if (isConstructed)
        caption = `No student drew this: it is the minimal DFA of their language. ${word === undefined ? "" : caption}`;
    if (located)
        caption += ` ${located}`;
    return `<figure>${scrolling("Machine", machineSvg(drawing))}<figcaption>${(0,report_escape/* htmlMessage */.JR)(caption)}</figcaption></figure>`;
}
/** Every group of a problem, a line each. @param places Where those that have a card stand among the cards. */
function groupList(groups, places, nameOf) {
    const rows = groups.map((group) => {
        const { students, diagnosis, regex, wronglyAccepted, wronglyRejected } = group;
        const place = places.get(group);
        const count = (0,wording/* numeral */.Dx)(students.length);
        const what = [
            ...(diagnosis ? [diagnosis] : []),
            ...(0,summary/* counterexampleLines */.mf)({
                wronglyAccepted: wronglyAccepted.slice(0, 1),
                wronglyRejected: wronglyRejected.slice(0, 1),
                loopsOn: group.loopsOn?.slice(0, 1),
                wrongOutputs: group.wrongOutputs?.slice(0, 1),
            }),
            ...(regex === undefined ? [] : [`Regex: ${(0,wording/* quote */.hD)(regex)}`]),
        ];
        const names = students.map(nameOf).join(", ");
        const cells = [
            place === undefined ? count : `<a href="#${cardId(place)}">${count}</a>`,
            what.map(report_escape/* htmlMessage */.JR).join("<br>"),
            students.length > 3 ? folded((0,wording/* plural */.LS)(students.length, "name"), names) : names,
        ];
        return `<tr><td>${cells.join("</td><td>")}</td></tr>`;
    });
    return `<table class="groups"><thead><tr><th>Students</th><th>Their mistake</th><th>Who</th></tr></thead>
<tbody>${rows.join("\n")}</tbody></table>`;
}

;// CONCATENATED MODULE: ./.build/report/course/page/problems.js





function problemsSection({ problems, students }, leading, nameOf) {
    const tallies = new Map();
    for (const { id } of problems) {
        tallies.set(id, { sum: 0, counts: { correct: 0, incorrect: 0, invalid: 0, undecided: 0, missing: 0, manual: 0 } });
    }
    for (const { id, status, score } of students.flatMap((student) => student.problems)) {
        const tally = tallies.get(id);
        if (!tally)
            continue;
        tally.sum += score;
        tally.counts[status]++;
    }
    const shown = statusesIn(students);
    const rows = [...tallies.values()].map((tally, i) => row(problems[i], tally, students.length, shown));
    const statuses = shown.map((status) => `<th><span class="${status}">${MARKS[status]}</span> ${status}</th>`);
    const table = `<table class="numbers"><thead><tr><th>Problem</th><th>Share correct</th><th>Mean</th>${statuses.join("")}</tr></thead>
<tbody>${rows.join("\n")}</tbody></table>`;
    const places = new Map(leading.map(({ group }, place) => [group, place]));
    return [scrolling("Results by problem", table), ...problems.map((problem) => detail(problem, places, nameOf))].join("\n");
}
function row({ id, maxScore }, { sum, counts }, classSize, statuses) {
    const width = rounded((100 * counts.correct) / classSize);
    const bar = `<svg class="share" aria-hidden="true"><rect width="${width}%" height="100%"/></svg>`;
    const cells = [
        `${percent(counts.correct, classSize)} ${bar}`,
        `${rounded(sum / classSize, 2)} / ${maxScore}`,
        ...statuses.map((status) => (0,wording/* numeral */.Dx)(counts[status])),
    ];
    return `<tr><th scope="row">${(0,report_escape/* htmlText */.js)(id)}</th><td>${cells.join("</td><td>")}</td></tr>`;
}
/** The problem as it was set, and all of its wrong languages. */
function detail(problem, places, nameOf) {
    const { id, prompt, question, given = [], groups } = problem;
    const paragraph = (message) => (message ? `<p>${(0,report_escape/* htmlMessage */.JR)(message)}</p>` : "");
    const listing = (text) => (text ? `<pre>${text.trimEnd().split("\n").map(report_escape/* htmlText */.js).join("\n")}</pre>` : "");
    const body = [
        ...(0,summary/* paragraphsOf */.Dq)(prompt).map(paragraph),
        ...given.map((language) => paragraph(language.description) + listing(language.listing)),
        paragraph(question),
        groups.length === 0 ? "" : groupList(groups, places, nameOf),
    ].join("");
    const count = groups.length === 0
        ? ""
        : `: ${(0,wording/* plural */.LS)(groups.length, groups.some(({ mistake }) => mistake) ? "mistake" : "wrong language")}`;
    return body && folded(`<strong>${(0,report_escape/* htmlText */.js)(id)}</strong>${count}`, body);
}

;// CONCATENATED MODULE: ./.build/report/course/page/scores.js


/** The numbers at the top of the page, for a class that is not empty. */
function headline({ students, maxScore }, needingAPerson) {
    const scores = Float64Array.from(students, ({ score }) => score).sort();
    const mean = scores.reduce((sum, score) => sum + score, 0) / scores.length;
    const median = (scores[(scores.length - 1) >> 1] + scores[scores.length >> 1]) / 2;
    const outOf = (score) => `${rounded(score, 2)} <small>/ ${maxScore}</small>`;
    const numbers = [
        ["Students", (0,wording/* numeral */.Dx)(students.length)],
        ["Mean", outOf(mean)],
        ["Median", outOf(median)],
        ["Full marks", (0,wording/* numeral */.Dx)(scores.filter((score) => score >= maxScore).length)],
        ["Students to check", (0,wording/* numeral */.Dx)(needingAPerson)],
    ];
    return `<dl class="headline">${numbers.map(([name, html]) => `<div><dt>${name}</dt><dd>${html}</dd></div>`).join("")}</dl>`;
}
/** A bar for each tenth of the maximum, and one for full marks. */
function distributionSection({ students, maxScore }) {
    const counts = new Array(11).fill(0);
    for (const { score } of students) {
        // The slack absorbs binary rounding: 0.3 of 3 is a whole tenth.
        counts[score >= maxScore ? 10 : Math.min(9, Math.floor((10 * score) / maxScore + 1e-9))]++;
    }
    const tallest = Math.max(...counts);
    const bars = counts.map((count, tenth) => {
        const range = tenth === 10 ? "Full marks" : `From ${10 * tenth}% to under ${10 * tenth + 10}%`;
        const height = count === 0 ? 0 : Math.max(2, Math.round((140 * count) / tallest));
        return `<li><svg role="img" aria-label="${range}: ${(0,wording/* plural */.LS)(count, "student")}" width="100%" height="166">
<text x="50%" y="${159 - height}">${(0,wording/* numeral */.Dx)(count)}</text><rect y="${166 - height}" width="100%" height="${height}"/></svg>
<span aria-hidden="true">${tenth === 10 ? "100" : `${10 * tenth}+`}</span></li>`;
    });
    return `<p class="quiet">Students by total score, as a percentage of ${maxScore}.</p>
<ol class="histogram">${bars.join("")}</ol>`;
}

;// CONCATENATED MODULE: ./.build/report/course/page/students.js



/** A browser takes seconds to lay out a longer table, so further rows wait for a filter or a button. */
const ROWS_AT_ONCE = 1000;
function studentsSection({ students, problems, maxScore, attention }) {
    const toCheck = new Set(attention.map(({ student }) => student));
    const heading = (name, most) => `<th scope="col"><button>${(0,report_escape/* htmlText */.js)(name)}</button>${most === undefined ? "" : `<small>of ${most}</small>`}</th>`;
    const headings = [heading("Student"), heading("Total", maxScore), ...problems.map((p) => heading(p.id, p.maxScore))];
    const rows = students.map((student, i) => students_row(student, problems, i >= ROWS_AT_ONCE, toCheck.has(student.student)));
    const table = `<table id="roster" class="numbers" data-limit="${ROWS_AT_ONCE}"><thead><tr>${headings.join("")}</tr></thead>
<tbody>${rows.join("\n")}</tbody></table>`;
    const statuses = statusesIn(students);
    const legend = statuses.map((status) => `<span class="${status}">${MARKS[status]}</span>&nbsp;${status}`);
    return `<div class="filters">
<label>Name <input id="name" type="search" autocomplete="off"></label>
<label>Show <select id="status" autocomplete="off"><option value="">everyone</option><option value=".check">those to check</option>
${statuses.map((status) => `<option value=".${status}">any answer ${status}</option>`).join("")}</select></label>
<output id="shown"></output> <button id="all" hidden>Show all</button>
</div>
<p class="quiet">A heading sorts by its column, and a name opens that student's feedback. ${legend.join(", ")}.</p>
${scrolling("Students' scores", table)}`;
}
function students_row(student, problems, hidden, needsPerson) {
    const answers = new Map(student.problems.map((answer) => [answer.id, answer]));
    const cells = problems.map(({ id }) => {
        const { status = "missing", score = 0, override, pending } = answers.get(id) ?? {};
        return `<td class="${status}">${score} ${MARKS[status]}${aside(override ? `Staff: ${override.reason || "graded"}` : pending ? `${pending} pending` : undefined)}</td>`;
    });
    const { late, name = student.student } = student;
    const lateness = late && (late.days === undefined ? "late" : `${(0,wording/* plural */.LS)(late.days, "day")} late, −${late.percent}%`);
    const flag = needsPerson ? ' <span class="check">check</span>' : "";
    return `<tr${hidden ? " hidden" : ""}><th scope="row">${studentButton(student.student)}${flag}${aside(name === student.student ? undefined : name)}</th><td>${student.score}${aside(lateness)}</td>${cells.join("")}</tr>`;
}
function aside(text) {
    return text ? ` <small>${(0,report_escape/* htmlText */.js)(text)}</small>` : "";
}

;// CONCATENATED MODULE: ./.build/report/course/page/styles.js
/** The light and the dark theme. */
const COLOURS = `:root {
  --page: #f6f7f9; --card: #ffffff; --ink: #1b2129; --quiet: #56616e; --line: #d5dae1; --code: #eceff3;
  --accent: #1d5bbf; --run: #bf4300; --run-fill: #fff0e3; --good: #17713a; --bad: #b8232e; --warn: #855a00;
}
@media screen and (prefers-color-scheme: dark) {
  :root {
    --page: #11151a; --card: #1a2028; --ink: #e7ebf0; --quiet: #a2adba; --line: #36404c; --code: #2a323d;
    --accent: #82b4ff; --run: #ffa257; --run-fill: #3d2a1a; --good: #68d38c; --bad: #ff8f94; --warn: #edc35a;
  }
}
`;
const MACHINE_STYLES = `.machine { fill: none; stroke: var(--ink); stroke-width: 1.4; }
.machine circle { fill: var(--card); }
.machine polygon { fill: var(--ink); stroke: none; }
.machine text { font: 16px ui-monospace, Menlo, Consolas, monospace; fill: var(--ink); stroke: none; text-anchor: middle; dominant-baseline: central; }
.machine .label { stroke: var(--card); stroke-width: 5; stroke-linejoin: round; paint-order: stroke; }
.machine .run { stroke: var(--run); stroke-width: 3.2; }
.machine .run circle { fill: var(--run-fill); }
.machine .run circle + circle { stroke-width: 1.6; }
.machine .run polygon { fill: var(--run); }
.machine .label.run { fill: var(--run); stroke: var(--card); stroke-width: 5; font-weight: 700; }
`;
/** The page's one style sheet. The policy forbids `style` attributes, so whatever has a computed size is SVG. */
const STYLES = `
${COLOURS}* { box-sizing: border-box; }
html { font: clamp(1rem, 0.7rem + 0.45vw, 1.5rem) / 1.5 system-ui, sans-serif; }
body { max-width: 72rem; margin: auto; padding: 1.5rem 1rem 4rem; background: var(--page); color: var(--ink); overflow-wrap: anywhere; }
h1 { margin: 0; font-size: 2rem; line-height: 1.2; }
h2 { margin: 2rem 0 0.5rem; font-size: 1.4rem; }
h3 { margin: 0; font-size: 1.05rem; }
p, ul { margin: 0.4rem 0; }
a { color: var(--accent); }
nav { display: flex; flex-wrap: wrap; gap: 0.3rem 1.3rem; }
code, pre { font-family: ui-monospace, Menlo, Consolas, monospace; background: var(--code); border-radius: 0.25rem; white-space: pre-wrap; }
code { padding: 0.05em 0.35em; font-size: 0.95em; }
pre { padding: 0.6rem; }
button, input, select { font: inherit; color: inherit; }
button, summary { cursor: pointer; }
input, select, #all, #close { max-width: 100%; padding: 0.3rem 0.6rem; border: 1px solid var(--quiet); border-radius: 0.4rem; background: var(--card); }
.student, th button { padding: 0; border: 0; background: none; text-align: inherit; }
.student { color: var(--accent); text-decoration: underline; unicode-bidi: isolate; }
:focus-visible, .card:target { outline: 3px solid var(--accent); outline-offset: 1px; }
.quiet, small, dt, figcaption, output { color: var(--quiet); font-weight: 400; }
.correct { color: var(--good); }
.incorrect { color: var(--bad); }
.invalid, .undecided, .check { color: var(--warn); font-weight: 700; }
.missing, .manual { color: var(--quiet); }
.check { padding: 0 0.4em; border: 1px solid; border-radius: 1em; font-size: 0.75em; white-space: nowrap; }
.scroll { overflow: auto; }

.headline > div, .card, section > .scroll, .histogram, #attention details, #problems > details, #alike details {
  background: var(--card); border: 1px solid var(--line); border-radius: 0.6rem;
}
#attention details, #problems > details, #alike details { margin-top: 0.4rem; padding: 0.4rem 0.9rem; }
#attention details { border-left: 0.3rem solid var(--warn); }
#attention ul { max-height: 60vh; overflow: auto; }
.headline { display: flex; flex-wrap: wrap; gap: 0.6rem; margin: 1.2rem 0 0; }
.headline > div { flex: 1 1 9.5rem; padding: 0.6rem 1rem; }
dd { margin: 0; font-size: 1.7rem; font-weight: 700; line-height: 1.25; }
dd small { font-size: 1rem; white-space: nowrap; }

.cards { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(26rem, 100%), 1fr)); gap: 0.8rem; margin: 0.8rem 0; }
.card { display: flex; flex-direction: column; gap: 0.5rem 2rem; min-width: 0; padding: 1rem 1.2rem; break-inside: avoid; }
#wrong > .cards > :first-child, .card:has(.wide) { grid-column: 1 / -1; }
#wrong > .cards > :first-child:not(:has(.wide)) { flex-flow: row wrap; align-items: center; }
#wrong > .cards > :first-child:not(:has(.wide)) > div { flex: 2 1 20rem; }
#wrong > .cards > :first-child:not(:has(.wide)) > figure { flex: 3 1 24rem; }
#wrong > .cards > :first-child .count { font-size: 2.6rem; }
.card h3 span { display: inline-block; }
.count { margin-right: 0.2rem; font-size: 1.8rem; line-height: 1.15; }
.prompt { display: -webkit-box; -webkit-box-orient: vertical; -webkit-line-clamp: 2; overflow: hidden; }
.diagnosis { font-size: 1.15rem; font-weight: 600; }
.words { padding: 0; list-style: none; line-height: 1.8; }
figure { min-width: 0; margin: auto 0; text-align: center; }
figcaption { margin-top: 0.3rem; font-size: 0.9rem; }

.machine { max-width: 100%; height: auto; }
.machine.wide { min-width: 44rem; }
@media (max-width: 30rem) { .machine.long { min-width: 19rem; } }
${MACHINE_STYLES}
.histogram { display: grid; grid-template-columns: repeat(11, minmax(0, 1fr)); gap: 1%; padding: 0.8rem; list-style: none; text-align: center; font-size: min(0.95rem, 2.8vw); }
.histogram svg { display: block; overflow: visible; border-bottom: 1px solid var(--quiet); fill: var(--accent); }
.histogram text { fill: var(--ink); text-anchor: middle; font-weight: 600; }
.share { width: 8rem; height: 0.7rem; margin-left: 0.4rem; border-radius: 0.2rem; background: var(--line); fill: var(--good); }

table { width: 100%; border-spacing: 0; font-variant-numeric: tabular-nums; }
th, td { padding: 0.35rem 0.7rem; border-bottom: 1px solid var(--line); text-align: left; vertical-align: top; }
tbody tr:last-child > * { border-bottom: 0; }
tbody th { font-weight: 400; }
thead th { font-size: 0.9rem; overflow-wrap: normal; }
.numbers tr > :not(:first-child) { text-align: right; white-space: nowrap; }
.numbers tr > :first-child { position: sticky; left: 0; min-width: 11rem; background: var(--card); }
.groups tr > :first-child { width: 6rem; font-weight: 700; }
.groups tr > :last-child { width: 30%; }
.filters { display: flex; flex-wrap: wrap; align-items: center; gap: 0.5rem 1.2rem; }
#students .scroll { max-height: 80vh; scroll-padding-top: 4rem; }
#roster thead { position: sticky; top: 0; z-index: 1; background: var(--card); }
#roster small { display: block; white-space: normal; }
#roster td:nth-child(2) { font-weight: 700; }
#roster thead button::after { content: " ↕" / ""; color: var(--quiet); }
#roster [aria-sort="ascending"] button::after { content: " ▲" / ""; color: var(--accent); }
#roster [aria-sort="descending"] button::after { content: " ▼" / ""; color: var(--accent); }

#mark h2 { margin-top: 1rem; }
#marking { font-size: 0.9rem; }
.marking { display: grid; grid-template: auto minmax(0, 1fr) / minmax(0, 3fr) minmax(19rem, 2fr); gap: 0.5rem 1rem; height: calc(100vh - 4.5rem); min-height: 24rem; padding: 0.6rem 0.9rem; background: var(--card); border: 1px solid var(--line); border-radius: 0.6rem; }
.marking:focus-visible { outline: none; }
.marking > header { grid-column: 1 / -1; display: flex; flex-wrap: wrap; align-items: center; gap: 0.3rem 1rem; }
.marking > header h3 { flex: 1; }
.marking button { padding: 0.3rem 0.8rem; border: 1px solid var(--quiet); border-radius: 0.4rem; background: var(--code); }
.marking .work { overflow: auto; border-right: 1px solid var(--line); padding-right: 0.8rem; }
.marking .text { white-space: pre-wrap; font-size: 1rem; }
.marking .said { color: var(--warn); }
.marking img { max-width: 100%; max-height: 75%; }
.marking iframe { width: 100%; height: 75%; border: 0; }
.marking form { display: flex; flex-direction: column; gap: 0.4rem; overflow: auto; padding: 0.25rem; }
.marking form > div { display: flex; align-items: center; gap: 0.6rem; }
.marking input[name="score"] { width: 5.5rem; }
.marking input[name="reason"] { flex: 1; min-width: 0; }
.marking textarea { flex: 1; min-height: 4rem; resize: none; font: 0.85rem ui-monospace, Menlo, Consolas, monospace; color: inherit; background: var(--card); }
kbd { padding: 0 0.35em; border: 1px solid var(--quiet); border-radius: 0.25rem; }
@media (max-width: 50rem) { .marking { display: block; height: auto; } }

dialog { width: 52rem; padding: 1.2rem; border: 1px solid var(--line); border-radius: 0.6rem; background: var(--card); color: inherit; }
dialog::backdrop { background: #000a; }
dialog h2 { margin-top: 0; }
dialog h3 { margin-top: 0.7rem; padding-top: 0.7rem; border-top: 1px solid var(--line); }
#close { position: sticky; top: 0; float: right; }

@media (scripting: none), print {
  .filters { display: none; }
  #roster tr[hidden] { display: table-row; }
  #students .scroll { max-height: none; }
}
`;

;// CONCATENATED MODULE: ./.build/report/course/page/page.js










/**
 * The class's results as one page that needs nothing else and asks for nothing. It comes in pieces, so that a large class is
 * never one string.
 * @param bundle What `src/browser/class-page` was bundled into.
 */
function* classPagePieces(report, bundle, marking) {
    const scripts = [bundle, ...(marking ? [marking.script] : [])].map(report_escape/* htmlScript */.b0);
    const title = (0,report_escape/* htmlText */.js)(report.title);
    const time = report.before?.replace(/T([\d:]+)(?:\.\d+)?Z$/, " $1 UTC");
    const deadline = time === undefined ? "" : `, from commits up to ${(0,report_escape/* htmlText */.js)(time)}`;
    const notes = (report.notes ?? []).map((note) => `<p class="quiet">${(0,report_escape/* htmlMessage */.JR)(note)}</p>`);
    yield `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy(scripts, marking !== undefined)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${title}: class results</title>
<style>${STYLES}</style>
</head>
<body>
<header><h1>${title}</h1><p class="quiet">Class results${deadline}</p>${notes.join("")}</header>
`;
    yield* report.students.length === 0
        ? ["<main><p>There are no submissions.</p></main>"]
        : results(report, scripts, marking);
    yield "\n</body>\n</html>\n";
}
function* results(report, scripts, marking) {
    const items = report.attention;
    const leading = leadingGroups(report);
    const nameOf = namesIn(report);
    const sections = [
        ...(marking
            ? [
                {
                    id: "mark",
                    name: "To mark",
                    html: '<div id="marking"><noscript>Marking needs JavaScript.</noscript></div>',
                },
            ]
            : []),
        { id: "attention", name: "Needs a person", html: attentionSection(report, nameOf) },
        { id: "wrong", name: "Wrong answers", html: groupsSection(leading, report.students.length, nameOf) },
        { id: "scores", name: "Scores", html: distributionSection(report) },
        { id: "problems", name: "Problems", html: problemsSection(report, leading, nameOf) },
        { id: "students", name: "Students", html: studentsSection(report) },
        ...(report.alike?.length ? [{ id: "alike", name: "Alike", html: alikeSection(report.alike, nameOf) }] : []),
    ];
    yield `<nav aria-label="Sections">${sections.map(({ id, name }) => `<a href="#${id}">${name}</a>`).join(" ")}</nav>
<main>
${headline(report, new Set(items.map(({ student }) => student)).size)}
`;
    for (const { id, name, html } of sections)
        yield `<section id="${id}" aria-labelledby="${id}-title"><h2 id="${id}-title">${name}</h2>\n${html}\n</section>\n`;
    yield "</main>\n";
    yield* feedbackDialog(report);
    if (marking)
        yield `\n<script type="application/json" id="to-mark">${(0,report_escape/* htmlJson */.o8)(marking.data)}</script>`;
    for (const script of scripts)
        yield `\n<script>${script}</script>`;
}
/** Allows only our own scripts and style sheet, and pictures from this computer, so that even a small mistake in escaping could run and fetch nothing. */
function policy(scripts, hasPictures) {
    const hash = (text) => `'sha256-${btoa(String.fromCharCode(...(0,sha2/* sha256 */.sc)(text)))}'`;
    return `default-src 'none'; script-src ${scripts.map(hash).join(" ")}; style-src ${hash(STYLES)};${hasPictures ? " img-src blob: file:; frame-src blob:;" : ""} base-uri 'none'; form-action 'none'`;
}

// EXTERNAL MODULE: ./.build/cli/own-bundle.js
var own_bundle = __webpack_require__(44440);
// EXTERNAL MODULE: ./.build/cli/terminal.js
var terminal = __webpack_require__(83203);
;// CONCATENATED MODULE: ./.build/cli/course/class-page.js





function writeClassPage(path, report, queue, opened) {
    const { assignment, contents, overrides = new Map() } = opened;
    const waiting = queue.list(assignment.problems);
    const linkTo = (location) => `./${(0,external_node_path_.relative)((0,external_node_path_.dirname)((0,external_node_path_.resolve)(path)), location)
        .split(external_node_path_.sep)
        .map(encodeURIComponent)
        .join("/")}`;
    const marking = waiting.length > 0
        ? {
            script: (0,own_bundle/* bundledText */.Q)("marking.js"),
            data: markingData({ report, assignment, contents, overrides, waiting, linkTo }),
        }
        : undefined;
    (0,terminal/* deliver */.cK)(classPagePieces(report, (0,own_bundle/* bundledText */.Q)("class-page.js"), marking), path);
}


/***/ })

};
