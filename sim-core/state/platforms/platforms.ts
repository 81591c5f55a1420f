import type { Machine } from '../../machines/settings.ts';
import { lab } from './lab.ts';
import type { PlatformKind } from './platform.ts';
import { standard } from './standard.ts';
import { timerBoard } from './timer-board.ts';

export const PLATFORMS: Readonly<Record<Machine['platform'], PlatformKind>> = {
  standard,
  lab,
  'timer-board': timerBoard,
};
