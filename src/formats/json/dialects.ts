import { labelText } from "../diagram/text.js";

/** The keys that play each part, with spaces between them. A key that plays no part and is not `inert` is refused. */
export type Parts<Part extends string> = Readonly<Partial<Record<Part | "inert", string>>>;

/** How one tool lays out a machine in JSON. */
export interface Dialect {
  /** What the file is, as in "a file of Automatarium". */
  readonly kind: string;
  /** Keys that all stand in such a file. `a.b` is a key `b` within `a` or its items, `*` is any key, and `|` is "or". */
  readonly signs: string;
  /** A `tuple` is the machine as a five-tuple, with which the rest must agree. `*` takes the keys that are left. */
  readonly file: Parts<"states" | "state" | "transitions" | "start" | "model" | "tuple">;
  /** A state with no `id` is known by its key or its position. `arrows` maps targets to labels; a `symbol` has targets. */
  readonly state: Parts<"id" | "name" | "caption" | "start" | "accept" | "role" | "arrows" | "symbol">;
  readonly transition?: Parts<"from" | "to" | "loop" | "on" | "type">;
  /** The `type` of an arrow that only marks the start state. */
  readonly startArrow?: string;
  /** Whether the tool takes a blank label for an ε-transition. Otherwise the label was forgotten. */
  readonly blankIsEpsilon?: boolean;
  /** The labels that one label stands for, where the tool has its own way to list them. */
  readonly choices?: (label: string) => string[];
  readonly howToStart: string;
}

/** The first dialect whose signs a file has reads it. Plain five-tuples, under any names, are not here. */
export const DIALECTS: readonly Dialect[] = [
  {
    kind: "a file of the FSM designer",
    signs: "nodes.isAcceptState links",
    file: { states: "nodes", transitions: "links", inert: "nodeRadius canvasWidth canvasHeight" },
    state: { name: "text", accept: "isAcceptState", inert: "x y" },
    transition: {
      from: "nodeA",
      to: "nodeB",
      loop: "node",
      on: "text",
      type: "type",
      inert: "anchorAngle deltaX deltaY lineAngleAdjust parallelPart perpendicularPart",
    },
    startArrow: "StartLink",
    howToStart: "In the FSM designer, hold Shift and drag from an empty place to the state.",
  },
  {
    kind: "a file of automatonsimulator.com",
    signs: "type dfa|nfa|pda|afd|afnd states transitions",
    file: {
      model: "type",
      tuple: "dfa nfa afd afnd",
      states: "states",
      transitions: "transitions",
      inert: "bulkTests timestamp",
    },
    state: { name: "displayId", accept: "isAccept", inert: "top left" },
    transition: { from: "stateA", to: "stateB", on: "label" },
    blankIsEpsilon: true,
    howToStart: "Save the machine from the simulator again.",
  },
  {
    kind: "a file of Automatarium",
    signs: "projectType|config.statePrefix|meta.automatariumVersion states transitions",
    file: {
      model: "projectType",
      states: "states",
      transitions: "transitions",
      start: "initialState",
      inert: "_id __v userid isPublic comments simResult tests meta config",
    },
    state: { id: "id", name: "name", caption: "label", accept: "isFinal", inert: "x y _id" },
    transition: { from: "from", to: "to", on: "read", inert: "id _id" },
    blankIsEpsilon: true,
    // Each character or range is a choice. After `!` the characters belong together, as those that are left out.
    choices: (label) =>
      label.match(/^!\S.*/s)?.map((all) => (all.length === 2 ? all : `![${all.slice(1)}]`)) ??
      label.match(/\[(?:\d-\d|[a-z]-[a-z]|[A-Z]-[A-Z])\]|\S/gu) ?? [""],
    howToStart: "In Automatarium, right-click a state and make it the initial one.",
  },
  {
    kind: "a file of OpenFLAP",
    signs: "nodes.i|nodes.f edges",
    file: { states: "nodes", transitions: "edges" },
    state: { name: "name", caption: "stateLabel", start: "i", accept: "f", inert: "left top" },
    transition: { from: "start", to: "end", on: "weight" },
    blankIsEpsilon: true,
    choices: (label) => label.split(/<br ?\/?>/).map(labelText),
    howToStart: "In OpenFLAP, right-click a state and make it the initial one.",
  },
  {
    kind: "a five-tuple beside its drawing",
    signs: "nodes fsa",
    file: { tuple: "fsa", states: "nodes" },
    state: { id: "label", accept: "acceptState", arrows: "transitionText", inert: "loc" },
    howToStart: "Give `startState` a state's name.",
  },
  {
    kind: "a list of nodes and links",
    signs: "nodes.name|nodes.id links|edges",
    file: {
      states: "nodes",
      transitions: "links edges",
      start: "start startState start_state initial initialState initial_state",
      model: "type",
      inert: "name title description",
    },
    state: {
      id: "id name",
      caption: "label",
      role: "group type",
      start: "start initial isStart isInitial",
      accept: "accept accepting final isAccept isAccepting isFinal",
      inert: "x y position",
    },
    transition: { from: "source from", to: "target to", on: "label symbol", inert: "id" },
    howToStart: 'Give its node `"group": "start"`.',
  },
  {
    kind: "a map of states with `isTerminatingState`",
    signs: "*.isTerminatingState",
    file: { start: "startingState", state: "*" },
    state: { accept: "isTerminatingState", symbol: "*" },
    blankIsEpsilon: true,
    howToStart: 'Add a key such as `"startingState": "S0"`.',
  },
];
