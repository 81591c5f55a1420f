        .data
sieve:  .space 50000
        .text
        la    $s0, sieve
        li    $s1, 50000
        li    $t0, 2
try:    addu  $t1, $s0, $t0
        lbu   $t2, 0($t1)
        bnez  $t2, next
        addiu $a0, $a0, 1
        move  $t2, $t0
strike: addu  $t1, $s0, $t2
        sb    $s1, 0($t1)
        addu  $t2, $t2, $t0
        blt   $t2, $s1, strike
next:   addiu $t0, $t0, 1
        bne   $t0, $s1, try
        li    $v0, 1
        syscall
