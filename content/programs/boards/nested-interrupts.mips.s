# Three buttons share one routine. Each level shows its number when it starts,
# works for a while, and adds its number to $s0 as a digit when it finishes.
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
serve:  addi  $sp, $sp, -8        # interrupts are off: save what a higher level would destroy
        sw    $a0, 0($sp)
        sw    $t0, 4($sp)
        move  $a0, $k0
        li    $v0, 34
        syscall                   # show the level
        li    $t0, 1
        mtc0  $t0, $12            # a higher level may come in from here
        li    $t0, 8
work:   addi  $t0, $t0, -1
        bne   $t0, $zero, work
        mtc0  $zero, $12          # and no longer from here
        sll   $s0, $s0, 4
        or    $s0, $s0, $a0
        lw    $t0, 4($sp)
        lw    $a0, 0($sp)
        addi  $sp, $sp, 8
        eret
