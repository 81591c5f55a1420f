main:   li    a0, 5
        jal   factorial
        li    a7, 1
        ecall
        li    a7, 10
        ecall
