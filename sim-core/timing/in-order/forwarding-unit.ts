import { type RegisterId, NO_REGISTER } from '../../isa/register-ids.ts';
import type { Description, InOrderDescription } from '../../machines/description.ts';
import type { Operand } from '../../records/record.ts';
import type { Latch } from './slot.ts';
import { type Forwarding, type Multiplexer, NO_BYPASS } from './units.ts';

/** The stages from which a multiplexer takes an ALU result, and those from which it takes a loaded value: a bit each. */
export interface Bypasses {
  readonly alu: number;
  readonly load: number;
}

/** The bypasses of a pipeline. A result leaves by one only once it has been made. */
export function bypassesOf(pipeline: Description<InOrderDescription>): Record<Multiplexer, Bypasses> {
  const { stages, read, result, memory, load, write, bypassFrom, settings } = pipeline;
  const paths = (exists: (stage: number, made: number) => boolean): Bypasses => {
    const after = (made: number): number =>
      stages.reduce((set, _, stage) => (exists(stage, made) ? set | (1 << stage) : set), 0);
    return { alu: after(result), load: after(load) };
  };
  const latched = (stage: number, made: number): boolean => stage > made && bypassFrom.includes(stage);
  return {
    execute: paths(latched),
    // `decode` forwarding takes the outputs of stages, as they are made. The register file has what is being written.
    decode: paths(
      (stage, made) =>
        stage > read &&
        stage < write &&
        (settings.forwarding === 'decode' ? stage >= made : latched(stage, made)),
    ),
    store: paths((stage, made) => settings.storeForwarding && stage > Math.max(made, memory)),
  };
}

/**
 * On five stages, with `rs` for each source register of the instruction in EX:
 *
 *     if (EX/MEM.RegWrite and EX/MEM.Rd ≠ 0 and EX/MEM.Rd = ID/EX.Rs)       Forward = EX/MEM
 *     else if (MEM/WB.RegWrite and MEM/WB.Rd ≠ 0 and MEM/WB.Rd = ID/EX.Rs)  Forward = MEM/WB
 *
 * A longer pipeline has more such lines, and the youngest writer always comes first.
 */
export class ForwardingUnit implements Forwarding {
  protected readonly pipeline: Description<InOrderDescription>;
  private readonly bypasses: Record<Multiplexer, Bypasses>;
  /** Whether every instruction takes bypasses in ID, and not only a transfer that resolves there. */
  private readonly allInDecode: boolean;

  constructor(pipeline: Description<InOrderDescription>) {
    this.pipeline = pipeline;
    this.bypasses = bypassesOf(pipeline);
    this.allInDecode = pipeline.settings.forwarding === 'decode';
  }

  select(slots: readonly Latch[], at: Multiplexer, _operand: Operand, rs: RegisterId): number {
    const { read, execute, result } = this.pipeline;
    if (rs === NO_REGISTER) return NO_BYPASS;
    if (
      at === 'decode' &&
      !this.allInDecode &&
      (read === execute || slots[read].instruction.resolvesIn !== read)
    )
      return NO_BYPASS;
    const { alu, load } =
      at === 'execute' ? this.bypasses.execute : at === 'decode' ? this.bypasses.decode : this.bypasses.store;

    for (let stage = result; stage < slots.length; stage++) {
      const writer = slots[stage].instruction;
      const regWriteAndRdIsRs = writer.writes(rs);
      const memRead = writer.isLoad;
      const hasBypass = ((memRead ? load : alu) & (1 << stage)) !== 0;
      if (regWriteAndRdIsRs && hasBypass) return stage;
    }
    return NO_BYPASS;
  }
}
