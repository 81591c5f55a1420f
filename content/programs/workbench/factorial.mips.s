        .globl factorial
factorial:
        li    $v0, 1
        blez  $a0, return
        addi  $sp, $sp, -8
        sw    $ra, 4($sp)
        sw    $a0, 0($sp)
        addi  $a0, $a0, -1
        jal   factorial
        lw    $ra, 4($sp)
        lw    $a0, 0($sp)
        mul   $v0, $v0, $a0
        addi  $sp, $sp, 8
return: jr    $ra
