# Sorts eight numbers and times itself. The timer then shows the count of cycles
# in hexadecimal, lighting one digit of the display on each interrupt.
        .data
list:   .word 31, 4, 59, 26, 5, 35, 8, 9
shapes: .byte 0x3f, 0x06, 0x5b, 0x4f, 0x66, 0x6d, 0x7d, 0x07
        .byte 0x7f, 0x6f, 0x77, 0x7c, 0x39, 0x5e, 0x79, 0x71

        .text
        j     reset
        j     tick
stuck:  j     stuck               # an undefined instruction comes here

reset:  lui   $s0, 0x4000         # the devices
        la    $t0, sort
        jr    $t0                 # a register jump leaves kernel mode

sort:   lw    $s1, 20($s0)        # the cycle counter, before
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
        lw    $s2, 20($s0)        # and after
        subu  $s2, $s2, $s1

        sw    $t2, 12($s0)        # the last number placed, on the LEDs
        la    $s4, shapes
        li    $s5, 12             # interrupts still to come: three sweeps of the display
        li    $t0, -60
        sw    $t0, 0($s0)         # reload value
        sw    $t0, 4($s0)         # count
        li    $t0, 3
        sw    $t0, 8($s0)         # run, with interrupts
idle:   j     idle

tick:   addi  $s5, $s5, -1
        andi  $s3, $s5, 3         # this interrupt's digit
        sll   $k1, $s3, 2
        srlv  $k1, $s2, $k1
        andi  $k1, $k1, 15
        addu  $k1, $k1, $s4
        lbu   $k1, 0($k1)         # its segments
        li    $s6, 0x100
        sllv  $s6, $s6, $s3
        nor   $k1, $k1, $s6       # segments and digit are active low
        sw    $k1, 16($s0)
        li    $k1, 3
        movz  $k1, $zero, $s5     # the last interrupt stops the timer
        sw    $k1, 8($s0)         # this also clears the pending bit
        jr    $k0
