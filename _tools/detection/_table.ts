/** The mean of the values that are added, by row and column. */
export class Table {
  readonly #rows = new Map<string, Map<string, [number, number]>>();

  add(row: string, column: string, value: number | boolean): void {
    const cells = this.#rows.get(row) ?? new Map();
    const [sum, count] = cells.get(column) ?? [0, 0];
    this.#rows.set(row, cells.set(column, [sum + Number(value), count + 1]));
  }

  /** Prints Markdown. The last column counts the values of the first. */
  print(
    corner: string,
    columns: string[],
    rows = [...this.#rows.keys()],
  ): void {
    const line = (cells: string[]) => console.log(`| ${cells.join(" | ")} |`);
    const heading = [corner, ...columns, "Samples"];
    line(heading);
    line(heading.map(() => "---"));
    for (const row of rows) {
      const cells = columns.map((column) => this.#rows.get(row)?.get(column));
      const means = cells.map((cell) =>
        cell ? `${(100 * cell[0] / cell[1]).toFixed(2)}%` : "none"
      );
      line([row, ...means, String(cells[0]?.[1] ?? 0)]);
    }
    console.log();
  }
}
