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

reset:  lui   $s0, 0x4000
        la    $t0, sort
        jr    $t0

sort:   lw    $s1, 20($s0)
        la    $a0, list
        addi  $a1, $a0, 32
        addi  $t0, $a0, 4
insert: lw    $t2, 0($t0)
        move  $t1, $t0
shift:  lw    $t3, -4($t1)
        slt   $t4, $t2, $t3
        beq   $t4, $zero, place
        sw    $t3, 0($t1)
        addi  $t1, $t1, -4
        bne   $t1, $a0, shift
place:  sw    $t2, 0($t1)
        addi  $t0, $t0, 4
        bne   $t0, $a1, insert
        lw    $s2, 20($s0)
        subu  $s2, $s2, $s1

report: sw    $t2, 12($s0)
        la    $s4, shapes
        li    $s5, 12
timer:  li    $t0, -60
        sw    $t0, 0($s0)
        sw    $t0, 4($s0)
        li    $t0, 3
        sw    $t0, 8($s0)
idle:   j     idle

tick:   addi  $s5, $s5, -1
        andi  $s3, $s5, 3
        sll   $k1, $s3, 2
        srlv  $k1, $s2, $k1
        andi  $k1, $k1, 15
        addu  $k1, $k1, $s4
        lbu   $k1, 0($k1)
        li    $s6, 0x100
        sllv  $s6, $s6, $s3
        nor   $k1, $k1, $s6
        sw    $k1, 16($s0)
        li    $k1, 3
        movz  $k1, $zero, $s5
        sw    $k1, 8($s0)
        jr    $k0
