import { describe, expect, test } from 'vitest';
import { listing, programOf, withSlot } from '../../support/assembler.ts';
import { finish } from '../../support/engine.ts';

/** In a compiler's manner. The slots of the loop's branch and of the call each overwrite what their transfer reads. */
const SUM = `
	.file	1 "sum.c"
	.section .mdebug.abi32
	.previous
	.abicalls
	.rdata
	.align	2
$LC0:	.word	3, 4, 5
	.comm	total,4,4
	.text
	.globl	main
	.ent	main
main:
	.frame	$sp,0,$31
	.set	noreorder
	.cpload	$25
	la	$16,$Lend
	lw	$4,%got($LC0)($28)
	addiu	$4,$4,%lo($LC0)
	li	$5,2
	move	$2,$0
$L2:	lw	$3,0($4)
	addu	$2,$2,$3
	addiu	$4,$4,4
	bne	$5,$0,$L2
	addiu	$5,$5,-1
	lw	$25,%call16(twice)($28)
	.reloc	1f,R_MIPS_JALR,twice
1:	jalr	$25
	li	$25,100
	lw	$3,%got(total)($28)
	jr	$16
	sw	$2,0($3)
	.set	reorder
	.end	main
twice:	addu	$2,$2,$2
	addu	$2,$2,$25
	j	$31
	.section	.debug_str,"MS",@progbits,1
	.uleb128 0x1
	.text
$Lend:	nop
`;

describe("a compiler's MIPS output", () => {
  test.each([true, false])('means the same with delaySlot %s', (delaySlot) => {
    const run = finish(SUM, { delaySlot });
    expect([run.stop, run.words('total', 1), run.register('$5')]).toEqual(['end', [124], -1]);
  });

  test('keeps its order on a machine with a slot, and has its empty slots filled', () => {
    expect(listing('.module fp=xx\n.set noreorder\njr $31\nli $2,65536\n.set reorder\nj $31', withSlot)).toBe(
      'jr $31; lui $2, 1; jr $31; nop',
    );
  });

  test('inserts a bit field without touching its neighbours', () => {
    expect(finish('li $8, 0x12345678\nli $9, 0xfab\nins $8, $9, 8, 8').register('$8')).toBe(0x1234ab78);
  });

  test('reaches small data from the global pointer', () => {
    const source = '.module fp=xx\n.section .sdata,"aw"\nn: .word 9\n.text\nlw $2,%gp_rel(n)($28)';
    expect(finish(source).register('$2')).toBe(9);
  });
});

test("a compiler's RISC-V call leaves t1 alone", () => {
  expect(
    listing('.file "f.c"\n.attribute arch, "rv64i2p1"\nf: .cfi_startproc\ncall f@plt\n.size f, .-f'),
  ).toBe('auipc x1, 0; jalr x1, 0(x1)');
});

describe('with no entry named', () => {
  const functions = '.type f, @function\nf: ret\n.globl main\n.type main, @function\nmain: ret\n';
  const compiled = `.file "f.c"\n${functions}`;
  test.each([
    ['compiled code starts at main', compiled, 4],
    ['or at _start, if it has one', `${compiled}_start: call main`, 8],
    ['start-up code that was put above it runs first', `.file "f.c"\njal main\n${functions}`, 0],
    [
      'and so does a file of start-up code',
      [
        { name: 'start.s', text: 'jal main' },
        { name: 'f.s', text: compiled },
      ],
      0,
    ],
    ['code written by hand starts at its first instruction', functions, 0],
  ])('%s', (_, source, offset) => expect(programOf(source).entry).toBe(0x400000 + offset));
});
