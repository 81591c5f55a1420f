<!-- @component The same page in the other language. -->
<script lang="ts">
  import { classroomMessages } from '../../messages/classroom/index.ts';
  import type { Locale } from '../../messages/locale.ts';

  const { locale, page }: { locale: Locale; page: string } = $props();
  const other = $derived(locale === 'en' ? 'zh-cn' : 'en');
</script>

<a class="fs-button quiet" lang={other} href="{import.meta.env.BASE_URL.replace(/\/?$/, '/')}{other}/{page}">
  {classroomMessages[other].language}
</a>
