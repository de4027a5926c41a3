/** Writes to arrays that can be taken back. */
export class Journal {
  private readonly arrays: Float64Array[] = [];
  private readonly indices: number[] = [];
  private readonly values: number[] = [];
  private length = 0;

  set(array: Float64Array, index: number, value: number): void {
    const old = array[index];
    if (old === value) return;
    const entry = this.length++;
    this.arrays[entry] = array;
    this.indices[entry] = index;
    this.values[entry] = old;
    array[index] = value;
  }

  add(array: Float64Array, index: number, amount: number): void {
    this.set(array, index, array[index] + amount);
  }

  commit(): void {
    this.length = 0;
  }

  rollBack(): void {
    const { arrays, indices, values } = this;
    for (let entry = this.length - 1; entry >= 0; entry--) arrays[entry][indices[entry]] = values[entry];
    this.length = 0;
  }
}
