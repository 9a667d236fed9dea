import type { Budget } from "./budget.js";
import { type Dfa, deadState } from "./dfa.js";
import type { Allows, Edit } from "./edit.js";
import { START, withNewStates } from "./edit.js";
import { liveStates, type Nfa } from "./nfa.js";

const NONE = -1;

/**
 * Finds at most `edits` edits that give a deterministic machine the language of a minimal DFA, and keep it deterministic.
 *
 * By Myhill and Nerode, a DFA has that language exactly when each reachable state can be given a role, a state of the
 * minimal DFA, in a way that respects the start, the transitions and acceptance. So this hands out roles breadth first.
 * Where that runs into a conflict, one of the few things that led there must be edited, and each is tried in turn.
 * New states are numbered after the machine's own, and the edits that set them up are free.
 * O((path length · states)^edits · states · symbols) at worst.
 */
export function repairDfa(
  machine: Nfa,
  minimal: Dfa,
  edits: number,
  budget: Budget,
  newStates = 0,
  allows?: Allows,
): Edit[] | undefined {
  const search = new RoleSearch(withNewStates(machine, newStates), minimal, budget, machine.moves.length, allows);
  return search.hasEnoughStates() ? search.solve(edits) : undefined;
}

/** The same, where only the acceptance of states may change. */
export function repairAcceptance(machine: Nfa, minimal: Dfa, edits: number, budget: Budget): Edit[] | undefined {
  const search = new RoleSearch(machine, minimal, budget, machine.moves.length);
  search.keepArrows();
  return search.solve(edits);
}

/**
 * What can be edited is numbered: first the cells of the transition table, then each state's acceptance, then the start.
 * A transition or start that is `edited` is free to lead to whichever state has the role that it needs.
 */
class RoleSearch {
  private readonly states: number;
  private readonly cells: number;
  private readonly startSuspect: number;
  private readonly next: Int32Array;
  private readonly dead: number | undefined;
  private readonly edited: number[] = [];
  private readonly isEdited: Uint8Array;
  /** What an earlier branch has tried already. */
  private readonly isCleared: Uint8Array;
  /** States chosen for a role that an edited transition needs and no state had. */
  private readonly cast: { state: number; role: number }[] = [];
  private readonly roles: Int32Array;
  /** What gave each state its role: a cell, the start, or `NONE` for one that was cast. */
  private readonly causes: Int32Array;

  constructor(
    private readonly machine: Nfa,
    private readonly minimal: Dfa,
    private readonly budget: Budget,
    private readonly firstNew: number,
    private readonly allows?: Allows,
  ) {
    this.states = machine.moves.length;
    this.cells = this.states * machine.symbols;
    budget.spend(this.cells);
    this.startSuspect = this.cells + this.states;
    this.next = new Int32Array(this.cells).fill(NONE);
    machine.moves.forEach((moves, from) => {
      for (const { symbol, to } of moves) this.next[from * machine.symbols + symbol] = to;
    });
    this.dead = deadState(minimal);
    this.isEdited = new Uint8Array(this.startSuspect + 1);
    this.isCleared = new Uint8Array(this.startSuspect + 1);
    this.roles = new Int32Array(this.states);
    this.causes = new Int32Array(this.states);
    for (let cell = firstNew * machine.symbols; cell < this.cells; cell++) this.edited.push(cell);
    this.isEdited.fill(1, firstNew * machine.symbols, this.cells);
  }

  keepArrows(): void {
    this.isCleared.fill(1, 0, this.cells).fill(1, this.startSuspect);
  }

  hasEnoughStates(): boolean {
    return this.states >= this.minimal.accepting.length - (this.dead === undefined ? 0 : 1);
  }

  solve(editsLeft: number): Edit[] | undefined {
    const suspects = this.handOutRoles();
    if (suspects) return editsLeft > 0 ? this.tryEditing(suspects, editsLeft) : undefined;
    const vacant = this.edited
      .map((part) => this.roleNeededBy(part))
      .find((role, i) => this.isVacant(role, this.edited[i]));
    if (vacant === undefined) return this.edits();
    // A state that has a role already can take another only after one more edit.
    const candidates = [...this.roles.keys()].filter((state) =>
      state < this.firstNew
        ? editsLeft > 0 || this.roles[state] === NONE
        : state === this.roles.indexOf(NONE, this.firstNew),
    );
    for (const state of candidates) {
      this.cast.push({ state, role: vacant });
      const solution = this.solve(editsLeft);
      this.cast.pop();
      if (solution) return solution;
    }
    return undefined;
  }

  private edits(): Edit[] {
    const isNew = (part: number) => part < this.cells && this.sourceOf(part) >= this.firstNew;
    const own = this.edited.filter((part) => !isNew(part)).map((part) => this.editOf(part));
    const setUp = this.edited
      .filter((part) => isNew(part) && this.roleNeededBy(part) !== NONE)
      .map((part) => this.editOf(part));
    const accepting = [...this.roles.keys()].filter(
      (state) => state >= this.firstNew && this.minimal.accepting[this.roles[state]],
    );
    return [
      ...own,
      ...accepting.map((state): Edit => ({ edit: "accept", state })),
      ...setUp.filter(({ edit }) => edit === "add"),
    ];
  }

  private tryEditing(suspects: readonly number[], editsLeft: number): Edit[] | undefined {
    const open = [...new Set(suspects)].filter((part) => !this.isEdited[part] && !this.isCleared[part]);
    let solution: Edit[] | undefined;
    for (const part of open) {
      this.edited.push(part);
      this.isEdited[part] = 1;
      if (this.allows?.(this.edited.map((one) => this.stateOf(one))) !== false) solution = this.solve(editsLeft - 1);
      this.isEdited[part] = 0;
      this.edited.pop();
      if (solution) break;
      this.isCleared[part] = 1;
    }
    for (const part of open) this.isCleared[part] = 0;
    return solution;
  }

  /** Gives the suspects of the first conflict, the nearest first, or `undefined` if there is no conflict. */
  private handOutRoles(): number[] | undefined {
    const { roles, causes, minimal, machine, isEdited } = this;
    const { symbols } = machine;
    roles.fill(NONE);
    this.budget.spend(8 + (this.states >> 3));
    const queue: number[] = [];
    const give = (state: number, role: number, cause: number): number[] | undefined => {
      if (roles[state] === role) return undefined;
      if (roles[state] !== NONE) return [...this.chainOf(cause), ...this.chainOf(causes[state])];
      roles[state] = role;
      causes[state] = cause;
      queue.push(state);
      if (state >= this.firstNew) return undefined;
      const accepts = machine.accepting[state] !== (isEdited[this.cells + state] === 1);
      return accepts === (minimal.accepting[role] === 1) ? undefined : [this.cells + state, ...this.chainOf(cause)];
    };

    let conflict = isEdited[this.startSuspect] ? undefined : give(machine.starts[0], minimal.start, this.startSuspect);
    for (const { state, role } of this.cast) conflict ??= give(state, role, NONE);
    for (let i = 0; i < queue.length && !conflict; i++) {
      this.budget.spend(symbols);
      for (let symbol = 0; symbol < symbols && !conflict; symbol++) {
        const cell = queue[i] * symbols + symbol;
        const role = minimal.next[roles[queue[i]] * symbols + symbol];
        if (isEdited[cell]) continue;
        if (this.next[cell] !== NONE) conflict = give(this.next[cell], role, cell);
        else if (role !== this.dead) conflict = this.chainOf(cell);
      }
    }
    return conflict;
  }

  /** A cause, the cause of its state's role, and so on back to the start. */
  private chainOf(cause: number): number[] {
    const chain: number[] = [];
    for (let part = cause; part !== NONE; part = part < this.cells ? this.causes[this.sourceOf(part)] : NONE)
      chain.push(part);
    return chain;
  }

  private stateOf(part: number): number {
    if (part === this.startSuspect) return START;
    return part < this.cells ? this.sourceOf(part) : part - this.cells;
  }

  private sourceOf(cell: number): number {
    return Math.floor(cell / this.machine.symbols);
  }

  private roleNeededBy(part: number): number {
    if (part === this.startSuspect) return this.minimal.start;
    const role = part < this.cells ? this.roles[this.sourceOf(part)] : NONE;
    return role === NONE ? NONE : this.minimal.next[role * this.machine.symbols + (part % this.machine.symbols)];
  }

  /** The dead state's role need not be filled, since a transition can be removed. */
  private isVacant(role: number, part: number): boolean {
    return role !== NONE && (role !== this.dead || part === this.startSuspect) && !this.roles.includes(role);
  }

  private editOf(part: number): Edit {
    const role = this.roleNeededBy(part);
    if (part === this.startSuspect) return { edit: "start", state: this.roles.indexOf(role) };
    const state = part - this.cells;
    if (state >= 0) return { edit: this.machine.accepting[state] ? "reject" : "accept", state };
    const [from, symbol, was] = [this.sourceOf(part), part % this.machine.symbols, this.next[part]];
    const to = this.roles.includes(role) ? this.roles.indexOf(role) : this.redundantDeadState();
    if (to === NONE) return { edit: "remove", from, symbol, to: was };
    return was === NONE ? { edit: "add", from, symbol, to } : { edit: "redirect", from, symbol, was, to };
  }

  /** A trap that nothing leads to any more. Using it, and not removing a transition, keeps a complete machine complete. */
  private redundantDeadState(): number {
    const live = liveStates(this.machine);
    return this.machine.moves.findIndex(
      (moves, state) =>
        state < this.firstNew &&
        !live.has(state) &&
        this.roles[state] === NONE &&
        moves.every(({ to }) => to === state),
    );
  }
}
