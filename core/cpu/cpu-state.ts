export const STACK_ENTRIES = 32;

export interface SavedCpu {
  time: number;
  pc: number;
  sp: number;
  carry: number;
  zero: number;
  interruptsEnabled: number;
  savedFlags: number;
  registers: number[];
  scratchpad: number[];
  stack: number[];
}

/** All that a processor remembers. Flags are 0 or 1. */
export class CpuState {
  /** The cycle in which the next slot starts. */
  time = 0;
  pc = 0;
  sp = 0;
  carry = 0;
  zero = 0;
  interruptsEnabled = 0;
  /** `2 * C + Z` at the latest interrupt. */
  savedFlags = 0;
  readonly registers = new Uint8Array(16);
  readonly scratchpad = new Uint8Array(64);
  readonly stack = new Uint16Array(STACK_ENTRIES);

  /** As the RESET pin does: memories and the saved flags keep their contents. */
  reset(): void {
    this.pc = this.sp = this.carry = this.zero = this.interruptsEnabled = 0;
  }

  save(): SavedCpu {
    const { time, pc, sp, carry, zero, interruptsEnabled, savedFlags } = this;
    const memories = {
      registers: [...this.registers],
      scratchpad: [...this.scratchpad],
      stack: [...this.stack],
    };
    return { time, pc, sp, carry, zero, interruptsEnabled, savedFlags, ...memories };
  }

  restore({ registers, scratchpad, stack, ...rest }: SavedCpu): void {
    Object.assign(this, rest);
    this.registers.set(registers);
    this.scratchpad.set(scratchpad);
    this.stack.set(stack);
  }
}
