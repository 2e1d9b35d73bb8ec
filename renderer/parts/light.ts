/** Fine enough for a smooth fade, and coarse enough that a steady PWM does not repaint. */
const STEPS = 48;

/** How bright a lamp looks, from 0 to 1, when lit for this share of the time. The eye is not linear. */
export function glow(share: number): number {
  if (share <= 0) return 0;
  return Math.max(1, Math.round(Math.min(share, 1) ** (1 / 2.2) * STEPS)) / STEPS;
}

/** "on", "off" or a percentage. A lamp that flickers at all is neither on nor off. */
export function describeLight(share: number): string {
  const noise = 1e-6;
  if (share < noise) return 'off';
  if (share > 1 - noise) return 'on';
  return `${Math.min(99, Math.max(1, Math.round(share * 100)))}%`;
}
