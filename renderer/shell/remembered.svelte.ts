/** A choice about the window that outlasts it. */
export class Remembered<Value extends number | boolean | string> {
  #value: Value;

  constructor(
    private readonly key: string,
    usual: Value,
  ) {
    const stored: unknown = JSON.parse(localStorage.getItem(key) ?? 'null');
    this.#value = $state(typeof stored === typeof usual ? (stored as Value) : usual);
  }

  get value(): Value {
    return this.#value;
  }

  set value(value: Value) {
    this.#value = value;
    localStorage.setItem(this.key, JSON.stringify(value));
  }
}
