<script lang="ts">
  import { decimal } from '../parts/numbers.ts';

  interface Props {
    label: string;
    /** What is read aloud, if the label alone would not do. */
    name?: string;
    stage?: string;
    value: number;
    min?: number;
    max: number;
    step?: number;
    unit: string;
    oninput: (value: number) => void;
  }

  const { label, name, stage, value, min = 0, max, step = 1, unit, oninput }: Props = $props();
  const text = $derived(`${decimal(value, 2)}${unit === '%' ? '' : ' '}${unit}`);
</script>

<label>
  <span class:fs-chip={stage} data-stage={stage}>{label}</span>
  <input
    type="range"
    {min}
    {max}
    step={Number.isInteger((value - min) / step) ? step : 'any'}
    {value}
    aria-label={name ?? label}
    aria-valuetext={text}
    oninput={({ currentTarget }) =>
      oninput(min + Math.round((currentTarget.valueAsNumber - min) / step) * step)}
  />
  <span class="value" aria-hidden="true">{text}</span>
</label>

<style>
  label {
    display: grid;
    grid-template-columns: var(--label, 7.6rem) minmax(0, 1fr) 3.6rem;
    gap: 0.5rem;
    align-items: center;
    min-height: 2rem;
  }
  [data-stage] {
    font-size: 0.82rem;
    line-height: 1.4rem;
  }
  input {
    width: 100%;
    height: 1.6rem;
    margin: 0;
  }
  .value {
    font-weight: 600;
    text-align: end;
    white-space: nowrap;
  }
  @media print {
    label {
      grid-template-columns: var(--label, 7.6rem) 3.6rem;
    }
    input {
      display: none;
    }
  }
</style>
