<!-- @component A button that opens a dialog. -->
<script lang="ts">
  const {
    label,
    kind,
    disabled,
    onclick,
  }: { label: string; kind: string; disabled: boolean; onclick: () => void } = $props();
</script>

<button type="button" class="fs-button {kind}" aria-haspopup="dialog" {disabled} {onclick}>{label}</button>
