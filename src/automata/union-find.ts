import { numbers, withRoom } from "./tables.js";

/** Disjoint sets of numbers, with union by size and path halving. */
export class UnionFind {
  /** Each number's parent plus one; or, for a root, one minus the size of its set. From `used` on, they are stale. */
  private links = numbers(256);
  private used = 0;

  /** Puts each number in a set of its own. @param expected How many numbers there are likely to be. */
  clear(expected: number): void {
    this.used = 0;
    this.extend(expected);
  }

  /** Whether the two were in different sets. */
  join(a: number, b: number): boolean {
    if (a >= this.used || b >= this.used) this.extend(2 * Math.max(a, b) + 16);
    const { links } = this;
    const first = this.rootOf(a);
    const second = this.rootOf(b);
    if (first === second) return false;
    const larger = links[first] <= links[second] ? first : second;
    const smaller = first + second - larger;
    links[larger] += links[smaller] - 1;
    links[smaller] = larger + 1;
    return true;
  }

  private extend(size: number): void {
    this.links = withRoom(this.links, size).fill(0, this.used, size);
    this.used = size;
  }

  rootOf(member: number): number {
    const { links } = this;
    let at = member;
    while (links[at] > 0) {
      const parent = links[at] - 1;
      if (links[parent] > 0) links[at] = links[parent];
      at = links[at] - 1;
    }
    return at;
  }
}
