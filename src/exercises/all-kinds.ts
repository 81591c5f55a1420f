import type { Kind } from './kind.ts';
import { kind as count } from './kinds/count.ts';
import { kind as diagram } from './kinds/diagram.ts';
import { kind as performance } from './kinds/performance.ts';
import { kind as signals } from './kinds/signals.ts';
import { kind as value } from './kinds/value.ts';
import type { KindName } from './question.ts';

const KINDS: { readonly [K in KindName]?: Kind<K> } = { count, performance, diagram, signals, value };

/** For the command line, the server and the build. A page uses `loadKind`. */
export const kindOf = (name: KindName): Kind => KINDS[name] as Kind;
