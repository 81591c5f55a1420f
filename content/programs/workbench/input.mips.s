        .data
ask:    .asciiz "? "
sum:    .asciiz "= "
        .text
next:   la    $a0, ask
        li    $v0, 4
        syscall
        li    $v0, 5
        syscall
        add   $s0, $s0, $v0
        bnez  $v0, next

        la    $a0, sum
        li    $v0, 4
        syscall
        move  $a0, $s0
        li    $v0, 1
        syscall
