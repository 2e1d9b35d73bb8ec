/** Upper-case hex without a prefix, as PicoBlaze tools write it. */
export function hex(value: number, digits: number): string {
  return value.toString(16).toUpperCase().padStart(digits, '0');
}
