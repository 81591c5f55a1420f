<!-- @component The same page in the other language. -->
<script lang="ts">
  import { type Locale, messages } from '../../locales/index.ts';

  const { locale, page }: { locale: Locale; page: string } = $props();
  const other = $derived(locale === 'en' ? 'zh-cn' : 'en');
</script>

<a class="fs-button quiet" lang={other} href="{import.meta.env.BASE_URL.replace(/\/?$/, '/')}{other}/{page}">
  {messages('language', other).shortName}
</a>
