        .data
list:   .word 31, 4, 59, 26, 5, 35, 8, 9
shapes: .byte 0x3f, 0x06, 0x5b, 0x4f
        .byte 0x66, 0x6d, 0x7d, 0x07
        .byte 0x7f, 0x6f, 0x77, 0x7c
        .byte 0x39, 0x5e, 0x79, 0x71

        .text
        j     reset
        j     tick
stuck:  j     stuck

reset:  lui   s0, 0x40000
        addi  t0, zero, %lo(sort)
        jr    t0

sort:   lw    s1, 20(s0)
        la    a0, list
        addi  a1, a0, 32
        addi  t0, a0, 4
insert: lw    t2, 0(t0)
        mv    t1, t0
shift:  lw    t3, -4(t1)
        bge   t2, t3, place
        sw    t3, 0(t1)
        addi  t1, t1, -4
        bne   t1, a0, shift
place:  sw    t2, 0(t1)
        addi  t0, t0, 4
        bne   t0, a1, insert
        lw    s2, 20(s0)
        sub   s2, s2, s1

report: sw    t2, 12(s0)
        la    s4, shapes
        li    s5, 12
timer:  li    t0, -60
        sw    t0, 0(s0)
        sw    t0, 4(s0)
        li    t0, 3
        sw    t0, 8(s0)
idle:   j     idle

tick:   addi  s5, s5, -1
        andi  s3, s5, 3
        slli  t5, s3, 2
        srl   t5, s2, t5
        andi  t5, t5, 15
        add   t5, t5, s4
        lbu   t5, 0(t5)
        li    t6, 0x100
        sll   t6, t6, s3
        or    t5, t5, t6
        not   t5, t5
        sw    t5, 16(s0)
        li    t5, 3
        bnez  s5, again
        li    t5, 0
again:  sw    t5, 8(s0)
        jr    x26
