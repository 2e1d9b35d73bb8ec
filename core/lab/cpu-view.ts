import type { Processor } from '../board/processor.ts';
import type { CpuView } from './protocol.ts';

export function cpuView({ design, state, pins }: Processor): CpuView {
  return {
    name: design.name,
    pc: state.pc,
    registers: [...state.registers],
    zero: state.zero === 1,
    carry: state.carry === 1,
    interruptsEnabled: state.interruptsEnabled === 1,
    inReset: pins.state.reset.high,
  };
}
