<!-- @component The same page in each other language. -->
<script lang="ts">
  import { type Locale, LOCALES, messages } from '../../locales/index.ts';

  const { locale, page }: { locale: Locale; page: string } = $props();
</script>

{#each LOCALES.filter((other) => other !== locale) as other (other)}
  <a
    class="fs-button quiet"
    lang={other}
    href="{import.meta.env.BASE_URL.replace(/\/?$/, '/')}{other}/{page}"
  >
    {messages('language', other).shortName}
  </a>
{/each}
