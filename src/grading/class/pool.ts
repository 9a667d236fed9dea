/** Keeps one copy of each text and each list of texts. A class's reports mostly repeat one another. */
export class Pool {
  private readonly texts = new Map<string, string>();
  private readonly lists = new Map<string, unknown>();

  /** A copy of plain data, which holds on to nothing that the data was made from. */
  share<T>(data: T): T {
    return this.copy(data) as T;
  }

  private copy(data: unknown): unknown {
    if (typeof data === "string") return this.texts.get(data) ?? this.keep(data);
    if (typeof data !== "object" || data === null) return data;
    if (!Array.isArray(data)) {
      const copy: Record<string, unknown> = {};
      for (const [key, value] of Object.entries(data)) if (value !== undefined) copy[key] = this.copy(value);
      return copy;
    }
    const items = data.map((item) => this.copy(item));
    if (items.length > 1 || typeof items[0] === "object") return items;
    const key = JSON.stringify(items);
    if (!this.lists.has(key)) this.lists.set(key, items);
    return this.lists.get(key);
  }

  /** A text that was cut from a file would keep the whole file in memory. */
  private keep(text: string): string {
    const own: string = JSON.parse(JSON.stringify(text));
    this.texts.set(own, own);
    return own;
  }
}
