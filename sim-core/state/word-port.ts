import type { DataPort } from '../isa/instruction.ts';

/** Builds byte and halfword accesses on word accesses, which ignore the two low bits of their address. */
export abstract class WordPort implements DataPort {
  abstract loadWord(address: number): number;
  abstract storeWord(address: number, value: number): void;

  loadByte(address: number): number {
    return (this.loadWord(address) >>> ((address & 3) * 8)) & 0xff;
  }

  loadHalf(address: number): number {
    return (this.loadWord(address) >>> ((address & 2) * 8)) & 0xffff;
  }

  storeByte(address: number, value: number): void {
    this.storePart(address, value, 0xff);
  }

  storeHalf(address: number, value: number): void {
    this.storePart(address, value, 0xffff);
  }

  private storePart(address: number, value: number, ones: number): void {
    const shift = (address & 3) * 8;
    this.storeWord(address, (this.loadWord(address) & ~(ones << shift)) | ((value & ones) << shift));
  }
}
