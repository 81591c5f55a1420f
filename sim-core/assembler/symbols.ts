import type { IsaName } from '../isa/instruction.ts';
import { type SourceSpan, type Problem, refuse, refuseLimit } from './diagnostics/diagnostic.ts';
import { LIMITS } from './diagnostics/limits.ts';
import { nearest } from './diagnostics/nearest.ts';
import type { Expression, Quantity } from './syntax/expression.ts';
import { unknownRegister } from './syntax/operands.ts';
import type { Token } from './syntax/tokens.ts';

export interface Definition {
  readonly place: SourceSpan;
  readonly kind: 'label' | 'constant';
  readonly expression: Expression;
}

/** Uses hold on to a slot, so that one made before a constant is redefined keeps the earlier value. */
interface Slot {
  definition?: Definition;
  evaluating?: boolean;
  used?: boolean;
}

/** The symbols of one source file, with those of its includes. */
interface Scope {
  readonly file: string;
  readonly slots: Map<string, Slot>;
  readonly exported: Set<string>;
  /** How often each numeric label has been defined so far. */
  readonly counts: Map<string, number>;
  /** Slots by their names in lower case, where that is unambiguous. */
  folded?: Map<string, Slot | undefined>;
}

/** Looking for the label that was meant is slow when there are thousands, so only so much of it is done. */
const MAX_COMPARISONS = 100_000;

const definedNames = ({ slots }: Scope): string[] =>
  [...slots].filter(([name, { definition }]) => definition && !/^\d/.test(name)).map(([name]) => name);

export class Symbols {
  private readonly isa: IsaName;
  private readonly scopes: Scope[] = [];
  private readonly globals = new Map<string, Slot>();
  private closed = false;
  private depth = 0;
  private compared = 0;
  /** Counts definitions, so that a symbol found to be unknown is not worked out again until there is news. */
  private defined = 0;

  constructor(isa: IsaName) {
    this.isa = isa;
  }

  private get scope(): Scope {
    return this.scopes[this.scopes.length - 1];
  }

  openFile(file: string): void {
    this.scopes.push({ file, slots: new Map(), exported: new Set(), counts: new Map() });
  }

  /** Publishes the file's `.globl` symbols. */
  closeFile(clash: (place: SourceSpan, problem: Problem) => void): void {
    for (const name of this.scope.exported) {
      const slot = this.scope.slots.get(name);
      const first = this.globals.get(name)?.definition?.place;
      if (slot?.definition && first) clash(slot.definition.place, { code: 'duplicate-symbol', name, first });
      else if (slot?.definition) this.globals.set(name, slot);
    }
  }

  /** From now on a symbol that is not defined is an error. */
  close(): void {
    this.closed = true;
    this.defined++;
  }

  export(name: string): void {
    this.scope.exported.add(name);
  }

  isDefined(name: string): boolean {
    return !!(this.scope.slots.get(name)?.definition ?? this.globals.get(name));
  }

  isUsed(name: string): boolean {
    return this.scopes.some(({ slots }) => slots.get(name)?.used);
  }

  /** Says, once the file has been read, whether the name is one that only this file can see. */
  privacy(name: string): () => boolean {
    const { slots, exported } = this.scope;
    return () => !!slots.get(name)?.definition && !exported.has(name);
  }

  defineGlobal(name: string, definition: Definition): void {
    if (!this.globals.has(name)) this.globals.set(name, { definition });
  }

  define(token: Token, definition: Definition): void {
    const { counts, slots } = this.scope;
    let name = token.text;
    if (token.kind === 'number') {
      counts.set(name, (counts.get(name) ?? 0) + 1);
      name += `:${counts.get(name)}`;
    }
    const first = slots.get(name)?.definition;
    if (first && (first.kind === 'label' || definition.kind === 'label'))
      refuse(token, { code: 'duplicate-symbol', name, first: first.place });
    if (first) slots.delete(name);
    this.slot(name).definition = definition;
    this.defined++;
  }

  /** Wraps a constant's expression so that it is worked out only once. */
  remembered(expression: Expression): Expression {
    let known: Quantity | undefined;
    let tried = -1;
    return () => {
      if (!known && tried !== this.defined) [known, tried] = [expression(), this.defined];
      return known;
    };
  }

  use(token: Token): Expression {
    const { scope } = this;
    const number = token.kind === 'number' && token.text.slice(0, -1);
    const name = number
      ? `${number}:${(scope.counts.get(number) ?? 0) + +token.text.endsWith('f')}`
      : token.text;
    const own = this.slot(name);
    own.used = true;
    return () => {
      if (own.definition) return this.evaluate(own, token);
      if (!this.closed) return undefined;
      const slot = this.globals.get(name) ?? this.inAnyCase(scope, name);
      return this.evaluate(slot ?? refuse(token, this.undefinedSymbol(scope, token)), token);
    };
  }

  /** Every label by name. Where files share a name, the global one or else the first wins. */
  labels(): Map<string, number> {
    const labels = new Map<string, number>();
    for (const slots of [this.globals, ...this.scopes.map((scope) => scope.slots)])
      for (const [name, { definition }] of slots)
        if (definition?.kind === 'label' && !labels.has(name) && !/^\d/.test(name))
          labels.set(name, Number(definition.expression()?.value));
    return labels;
  }

  private slot(name: string): Slot {
    let slot = this.scope.slots.get(name);
    if (!slot) this.scope.slots.set(name, (slot = {}));
    return slot;
  }

  private evaluate(slot: Slot, token: Token): Quantity | undefined {
    if (slot.evaluating) refuse(token, { code: 'circular-symbol', name: token.text });
    if (this.depth >= LIMITS['symbol-depth']) refuseLimit(token, 'symbol-depth');
    slot.evaluating = true;
    this.depth++;
    try {
      return slot.definition?.expression();
    } finally {
      slot.evaluating = false;
      this.depth--;
    }
  }

  /** Slides write `Loop:` and then `LOOP`. */
  private inAnyCase(scope: Scope, name: string): Slot | undefined {
    if (!scope.folded) {
      scope.folded = new Map();
      for (const each of definedNames(scope)) {
        const key = each.toLowerCase();
        scope.folded.set(key, scope.folded.has(key) ? undefined : scope.slots.get(each));
      }
    }
    return scope.folded.get(name.toLowerCase());
  }

  private undefinedSymbol(scope: Scope, token: Token): Problem {
    const name = token.text;
    const owner = this.scopes.find(({ slots }) => slots.get(name)?.definition);
    if (owner) return { code: 'private-symbol', name, owner: owner.file };
    const affordable = (this.compared += scope.slots.size + this.globals.size) <= MAX_COMPARISONS;
    const suggestion = affordable
      ? nearest(name, [...definedNames(scope), ...this.globals.keys()])
      : undefined;
    if (!suggestion && /^(?:\$[^L]|[xr]\d+$)/.test(name)) return unknownRegister(this.isa, token);
    return { code: 'undefined-symbol', name, suggestion };
  }
}
