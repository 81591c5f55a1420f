import type { Kind } from './kind.ts';
import { kind as choice } from './kinds/choice.ts';
import { kind as count } from './kinds/count.ts';
import { kind as delaySlot } from './kinds/delay-slot.ts';
import { kind as dependences } from './kinds/dependences.ts';
import { kind as diagram } from './kinds/diagram.ts';
import { kind as exception } from './kinds/exception.ts';
import { kind as nops } from './kinds/nops.ts';
import { kind as performance } from './kinds/performance.ts';
import { kind as predictor } from './kinds/predictor.ts';
import { kind as program } from './kinds/program.ts';
import { kind as reorder } from './kinds/reorder.ts';
import { kind as signals } from './kinds/signals.ts';
import { kind as value } from './kinds/value.ts';
import type { KindName } from './question.ts';

const KINDS: { readonly [K in KindName]: Kind<K> } = {
  choice,
  count,
  'delay-slot': delaySlot,
  dependences,
  diagram,
  exception,
  nops,
  performance,
  predictor,
  program,
  reorder,
  signals,
  value,
};

/** For the command line, the server and the build. A page uses `loadKind`. */
export const kindOf = (name: KindName): Kind => KINDS[name] as Kind;
