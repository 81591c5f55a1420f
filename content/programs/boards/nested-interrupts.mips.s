        li    $sp, 0x400
wait:   j     wait

interrupt1:
        li    $k0, 1
        j     serve
interrupt2:
        li    $k0, 2
        j     serve
interrupt3:
        li    $k0, 3
serve:  addi  $sp, $sp, -8
        sw    $a0, 0($sp)
        sw    $t0, 4($sp)
        move  $a0, $k0
        li    $v0, 34
        syscall
        li    $t0, 1
        mtc0  $t0, $12
        li    $t0, 8
work:   addi  $t0, $t0, -1
        bne   $t0, $zero, work
        mtc0  $zero, $12
        sll   $s0, $s0, 4
        or    $s0, $s0, $a0
        lw    $t0, 4($sp)
        lw    $a0, 0($sp)
        addi  $sp, $sp, 8
        eret
