/** Rows of numbers in order of time, which is each row's first number. */
export class Series {
  #values;
  #width;

  /**
   * @param {number[]} packed each number in hundredths, less the one above it
   * @param {number} width
   */
  constructor(packed, width) {
    const sums = Float64Array.from(packed);
    for (let i = width; i < sums.length; i++) sums[i] += sums[i - width];
    this.#values = sums.map((hundredths) => hundredths / 100);
    this.#width = width;
    this.rows = packed.length / width;
  }

  /**
   * @param {number} row
   * @param {number} [column]
   * @returns {number} NaN outside the series
   */
  get(row, column = 0) {
    return this.#values[row * this.#width + column] ?? NaN;
  }

  /** @returns {number[][]} */
  toRows() {
    return Array.from({ length: this.rows }, (_, row) => [
      ...this.#values.subarray(row * this.#width, (row + 1) * this.#width),
    ]);
  }

  /**
   * @param {number} t
   * @returns {number} the last row at or before this time; -1 if there is none
   */
  rowAt(t) {
    return lastUpTo(this.rows, (row) => this.get(row), t);
  }

  /**
   * @param {number} t
   * @param {number} column
   * @returns {number} on the straight line between the rows around this time
   */
  at(t, column) {
    const row = this.rowAt(t);
    if (row < 0 || row === this.rows - 1) return this.get(Math.max(0, row), column);
    const share = (t - this.get(row)) / (this.get(row + 1) - this.get(row));
    return this.get(row, column) + share * (this.get(row + 1, column) - this.get(row, column));
  }
}

/**
 * @param {number} count
 * @param {(index: number) => number} timeOf never falls as the index rises
 * @param {number} t
 * @returns {number} the last index whose time is at or before t; -1 if there is none
 */
export function lastUpTo(count, timeOf, t) {
  let [low, high] = [-1, count];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (timeOf(middle) <= t) low = middle;
    else high = middle;
  }
  return low;
}
