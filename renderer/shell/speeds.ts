import type { Speed } from '../../core/lab/protocol.ts';

export interface SpeedStep {
  speed: Speed;
  label: string;
}

const INSTRUCTION_RATES = [1, 3, 10, 30, 100, 1e3, 1e4];
const MULTIPLES = [0.001, 0.01, 0.1, 0.25, 0.5, 1, 2, 4];

/** From one instruction a second, through real time, to as fast as possible. */
export function speedSteps(clockHz: number): SpeedStep[] {
  const slowest = 2 / clockHz;
  const counted = INSTRUCTION_RATES.map((rate) => ({
    speed: rate * slowest,
    label: `${rate} instr/s`,
  })).filter(({ speed }, index) => speed < (index === 0 ? 1 : 0.001));
  const multiples = MULTIPLES.filter((speed) => speed > slowest || speed >= 1).map((speed) => ({
    speed,
    label: speed === 1 ? 'Real time' : `${speed}×`,
  }));
  return [...counted, ...multiples, { speed: 'max', label: 'Maximum' }];
}

export function nearestStep(steps: readonly SpeedStep[], speed: Speed): number {
  return steps.findIndex((step) => step.speed === 'max' || (speed !== 'max' && step.speed >= speed));
}
