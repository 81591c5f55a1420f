// The script of the page that `quiz build` writes.
import { mount } from 'svelte';
import { LOCALES } from '../../../locales/index.ts';
import type { Handout } from '../../handout.ts';
import '../../../ui/tokens.css';
import '../../../ui/controls.css';
import Player from './Player.svelte';

const handout = JSON.parse(document.querySelector('#handout')?.textContent ?? '') as Handout;
const language = LOCALES.find((locale) => locale === document.documentElement.lang) ?? 'en';
mount(Player, { target: document.body, props: { handout, language } });
