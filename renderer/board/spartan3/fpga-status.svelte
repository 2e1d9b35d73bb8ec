<!-- The line at the foot of the FPGA: its processor, the clock, and whether it runs. -->
<script lang="ts">
  import type { Design } from '../../../core/board/design.ts';
  import { frequency } from '../../parts/numbers.ts';
  import { FPGA } from './seats.ts';

  const { design, running }: { design: Design; running: boolean } = $props();
</script>

<g class="silk" transform="translate({FPGA.x} {FPGA.y + FPGA.size - 13})" font-size="15">
  <text x="15" style:fill="#b9c0c5">
    {design.cpus[0]?.chip.core.toUpperCase()} · {frequency(design.clockHz)}
  </text>
  <text x={FPGA.size - 15} text-anchor="end" style:fill={running ? '#7be07b' : '#ffd25e'}>
    {running ? 'running' : 'paused'}
  </text>
</g>
