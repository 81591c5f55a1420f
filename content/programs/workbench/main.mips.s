main:   li    $a0, 5
        jal   factorial
        move  $a0, $v0
        li    $v0, 1
        syscall
        li    $v0, 10
        syscall
