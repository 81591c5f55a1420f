import { describe, expect, test } from 'vitest';
import { assemble } from '../../../sim-core/assembler/assemble.ts';
import { codesOf, listing, onBoard, withSlot, wordsOf } from '../../support/assembler.ts';

/** `L` is at 0x00400000, `near` at 0x10010000 and `far` at 0x10018004, whose low half is negative. */
const placed = (statement) => `.data\nnear: .space 0x8004\nfar: .word 0\n.text\nL: ${statement}`;

describe("MARS's expansions", () => {
  test.each([
    ['li $8, -32768', 'addiu $8, $0, -32768'],
    ['li $8, 32768', 'ori $8, $0, 0x8000'],
    ['li $8, 65536', 'lui $1, 1; ori $8, $1, 0'],
    ['li $8, 0xffffffff', 'addiu $8, $0, -1'],
    ['move $8, $9', 'addu $8, $0, $9'],
    ['la $8, far', 'lui $1, 0x1001; ori $8, $1, 0x8004'],
    ['la $8, ($9)', 'addi $8, $9, 0'],
    ['la $8, 0($9)', 'ori $1, $0, 0; add $8, $9, $1'],
    ['la $8, -4($9)', 'lui $1, 0xffff; ori $1, $1, 0xfffc; add $8, $9, $1'],
    ['lw $8, far', 'lui $1, 0x1002; lw $8, -32764($1)'],
    ['lw $8, near+0xfffffffc', 'lui $1, 0x1001; lw $8, -4($1)'],
    ['sb $8, near+8($9)', 'lui $1, 0x1001; addu $1, $1, $9; sb $8, 8($1)'],
    ['lw $8, 40000($9)', 'ori $1, $0, 0x9c40; addu $1, $1, $9; lw $8, 0($1)'],
    ['lwc1 $f1, 40000($9)', 'lui $1, 1; addu $1, $1, $9; lwc1 $f1, -25536($1)'],
    ['l.d $f2, 8($9)', 'lui $1, 0; addu $1, $1, $9; ldc1 $f2, 8($1)'],
    ['l.d $f2, ($9)', 'ldc1 $f2, 0($9)'],
    ['ld $8, 8($10)', 'lw $8, 8($10); lui $1, 0; addu $1, $1, $10; lw $9, 12($1)'],
    ['ulw $8, ($9)', 'lwl $8, 3($9); lwr $8, 0($9)'],
    ['add $18, $18, 4', 'addi $18, $18, 4'],
    ['addu $8, $9, 4', 'lui $1, 0; ori $1, $1, 4; addu $8, $9, $1'],
    ['subi $8, $9, 4', 'addi $1, $0, 4; sub $8, $9, $1'],
    ['andi $8, $9, -2', 'lui $1, 0xffff; ori $1, $1, 0xfffe; and $8, $9, $1'],
    ['or $8, 5', 'ori $8, $8, 5'],
    ['abs $8, $9', 'sra $1, $9, 31; xor $8, $1, $9; subu $8, $8, $1'],
    ['rol $8, $9, 4', 'srl $1, $9, 28; sll $8, $9, 4; or $8, $8, $1'],
    ['seq $8, $9, $10', 'subu $8, $9, $10; ori $1, $0, 1; sltu $8, $8, $1'],
    ['sle $8, $9, 3', 'addi $1, $0, 3; slt $8, $1, $9; ori $1, $0, 1; subu $8, $1, $8'],
    ['b L', 'bgez $0, 0x00400000'],
    ['beq $8, 5, L', 'addi $1, $0, 5; beq $1, $8, 0x00400000'],
    ['blt $8, 5, L', 'slti $1, $8, 5; bne $1, $0, 0x00400000'],
    ['ble $8, 5, L', 'addi $1, $8, -1; slti $1, $1, 5; bne $1, $0, 0x00400000'],
    ['bgt $8, 600, L', 'addi $1, $0, 600; slt $1, $1, $8; bne $1, $0, 0x00400000'],
    ['bgt $8, 65535, L', 'lui $1, 1; ori $1, $1, 0; slt $1, $8, $1; beq $1, $0, 0x00400000'],
    ['bgeu $8, $9, L', 'sltu $1, $8, $9; beq $1, $0, 0x00400000'],
    ['rem $8, $9, 3', 'addi $1, $0, 3; div $9, $1; mfhi $8'],
    ['div $8, $9, $10', 'bne $10, $0, 0x00400008; break; div $9, $10; mflo $8'],
    ['mulou $8, $9, 3', 'addi $1, $0, 3; multu $9, $1; mfhi $1; beq $1, $0, 0x00400014; break; mflo $8'],
  ])('%s', (statement, expected) => expect(listing(placed(statement), { isa: 'mips32' })).toBe(expected));

  test('the check for zero gains a nop on a machine with a delay slot', () => {
    expect(listing('div $8, $9, $10', withSlot)).toBe(
      'bne $10, $0, 0x0040000c; nop; break; div $9, $10; mflo $8',
    );
  });

  test('a label is one instruction away in compact memory', () => {
    expect(listing('.data\n.word 0\nx: .word 1\n.text\nla $8, x\nlw $8, x($9)', onBoard)).toBe(
      'addi $8, $0, 4; lw $8, 4($9)',
    );
  });
});

describe("RARS's expansions", () => {
  test.each([
    ['li x5, 2047', 'addi x5, x0, 2047'],
    ['li x5, 4096', 'lui x5, 1; addi x5, x5, 0'],
    ['li t0, 0x12345800', 'lui x5, 0x12346; addi x5, x5, -2048'],
    ['mv x5, x6', 'add x5, x0, x6'],
    ['la x5, far', 'auipc x5, 0xfc18; addi x5, x5, 4'],
    ['lw x5, near', 'auipc x5, 0xfc10; lw x5, 0(x5)'],
    ['lw x5, 0x10010800', 'lui x5, 0x10011; lw x5, -2048(x5)'],
    ['sw x5, far, x6', 'auipc x6, 0xfc18; sw x5, 4(x6)'],
    ['call L', 'auipc x6, 0; jalr x1, 0(x6)'],
    ['bgt x5, x6, L', 'blt x6, x5, 0x00400000'],
    ['blez x5, L', 'bge x0, x5, 0x00400000'],
    ['sext.b x5, x6', 'slli x5, x6, 24; srai x5, x5, 24'],
    ['csrw x5, utvec', 'csrrw x0, utvec, x5'],
    ['csrw utvec, x5', 'csrrw x0, utvec, x5'],
    ['fneg.d f1, f2', 'fsgnjn.d f1, f2, f2'],
  ])('%s', (statement, expected) => expect(listing(placed(statement))).toBe(expected));

  test('a 64-bit constant takes eight instructions', () => {
    expect(listing('li x5, 0x100000401', { isa: 'rv64' })).toBe(
      'lui x5, 0; addiw x5, x5, 1; slli x5, x5, 11; addi x5, x5, 0; slli x5, x5, 11; addi x5, x5, 1; slli x5, x5, 10; addi x5, x5, 1',
    );
  });

  test('eight hexadecimal digits are sign-extended on RV64, with a warning', () => {
    expect(listing('li x5, 0xffffffff', { isa: 'rv64' })).toBe('addi x5, x0, -1');
    expect(codesOf(assemble('li x5, 0xffffffff', { isa: 'rv64' }))).toEqual(['sign-extended']);
  });
});

describe('spellings that other simulators have got wrong', () => {
  test.each([
    ['lui t0, 0x80000', [0x800002b7]],
    ['ori $t0, $0, 40000', [0x34089c40]],
    ['jalr x0, 0(x1)', [0x00008067]],
    ['jalr x0, x1, 0', [0x00008067]],
    ['lw $t0, -4($sp)', [0x8fa8fffc]],
    ['lw $t0, ($a0)', [0x8c880000]],
    ['lw $t0, 0x10($t0)', [0x8d080010]],
    ['addi $t0 $t1 -1', [0x2128ffff]],
    ['addi t0 t1 -1', [0xfff30293]],
    ['.loop: j .loop\nsyscall', [0x08100000, 0x0000000c]],
    ['lui $t0, %hi(far)\nlw $t0, %lo(far)($t0)', [0x3c081002, 0x8d088004]],
    ['lui t0, %hi(near+0x800)\naddi t0, t0, %lo(near+0x800)', [0x100112b7, 0x80028293]],
    ['auipc t0, %pcrel_hi(far)\nlw t0, %pcrel_lo(L)(t0)', [0x0fc18297, 0x0042a283]],
  ])('%s', (statement, words) => expect(wordsOf(placed(statement))).toEqual(words));
});
