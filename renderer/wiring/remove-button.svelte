<script lang="ts">
  const { name, onclick }: { name: string; onclick: () => void } = $props();
</script>

<button class="muted" aria-label="Remove {name}" title="Remove" {onclick}>✕</button>
