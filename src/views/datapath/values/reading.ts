import type { Figure, MuxInput, Part, Wire } from '../layout/figure.ts';
import type { Scene } from './scene.ts';
import { selectionOf } from './selections.ts';
import { plain, SIGNALS, type Value } from './signals.ts';

/** What a figure's wires and multiplexers do in one cycle. */
export interface Reading {
  isLive(wire: Wire): boolean;
  valueOf(wire: Wire): Value | undefined;
  selected(mux: Part): MuxInput | undefined;
}

const IDLE: Reading = { isLive: () => false, valueOf: () => undefined, selected: () => undefined };

/** Parts that only pass a value on, so that their inputs matter exactly when their output does. */
const passesOn = ({ shape, name }: Part): boolean =>
  shape === 'mux' ||
  (shape === 'alu' && name !== 'alu') ||
  (shape === 'pill' && !['rest', 'comparator', 'aluControl'].includes(name));

const isSelectLine = ({ to }: Wire): boolean => to.part.shape === 'mux' && to.side !== 'left';

/** Whether a unit's input is one of the reasons for what the unit does in this cycle. */
function explains({ record }: Scene, { to, stage, signal }: Wire): boolean {
  if (to.part.name === 'hazardUnit') {
    return record.occupants.some(
      (occupant) =>
        occupant.stage === 'ID' &&
        occupant.state === 'waiting' &&
        occupant.cause.kind === 'data' &&
        (signal === 'sources' || occupant.cause.producerStage === stage),
    );
  }
  return record.forwards.some(({ from, to: reader, operand }) => {
    if (signal === 'dest' || signal === 'regWrite') return from.split('/').at(-1) === stage;
    return reader === stage && (signal === 'sources' || operand === (signal === 'rs' ? 'a' : 'b'));
  });
}

export function readFigure({ wires }: Figure, scene: Scene | undefined): Reading {
  if (!scene) return IDLE;
  const selected = (mux: Part): MuxInput | undefined => selectionOf(scene, mux);
  const known = new Map<Wire, boolean>();

  const decide = (wire: Wire): boolean => {
    const { part, at } = wire.to;
    const slice = scene.slices[wire.stage];
    if (isSelectLine(wire)) return /[1-9]/.test(selected(part)?.code ?? '');
    if (passesOn(part)) {
      if (part.shape === 'mux' && selected(part)?.y !== at[1]) return false;
      return wires.some((other) => other.from.part === part && isLive(other));
    }
    switch (part.name) {
      case 'hazardUnit':
      case 'forwardingUnit':
        return explains(scene, wire);
      case 'instructionMemory':
      case 'buffer':
      case 'oracle':
      case 'predictor':
        return wire.signal === 'pc' ? !!slice.instruction : SIGNALS[wire.signal].used(slice, scene);
      case 'pc':
        return SIGNALS[wire.to.side === 'left' ? 'nextPc' : wire.signal].used(slice, scene);
      case 'slotRegister':
        return !!slice.taken;
      case 'comparator':
        return slice.kind === 'branch' && (wire.signal === 'a' || slice.readsB);
      case 'alu':
        return (!slice.resolvesIn || slice.kind === 'branch') && SIGNALS[wire.signal].used(slice, scene);
      default:
        return SIGNALS[wire.signal].used(slice, scene);
    }
  };

  const isLive = (wire: Wire): boolean => {
    if (!known.has(wire)) known.set(wire, decide(wire));
    return known.get(wire) === true;
  };

  const valueOf = (wire: Wire): Value | undefined => {
    if (!isSelectLine(wire)) return SIGNALS[wire.signal].value(scene.slices[wire.stage], scene);
    const input = selected(wire.to.part);
    return input && plain(input.code);
  };
  return { isLive, valueOf, selected };
}
