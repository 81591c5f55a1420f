<!-- @component The same page in the other language. -->
<script lang="ts">
  import { classroomMessages } from '../../messages/classroom/index.ts';
  import type { Locale } from '../../messages/locale.ts';

  const { locale }: { locale: Locale } = $props();
  const other = $derived(locale === 'en' ? 'zh-cn' : 'en');
</script>

<a
  class="fs-button quiet"
  lang={other}
  href={location.pathname.replace(`/${locale}/`, `/${other}/`) + location.search}
>
  {classroomMessages[other].language}
</a>
