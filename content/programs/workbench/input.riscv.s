        .data
ask:    .string "? "
sum:    .string "= "
        .text
next:   la    a0, ask
        li    a7, 4
        ecall
        li    a7, 5
        ecall
        add   s0, s0, a0
        bnez  a0, next

        la    a0, sum
        li    a7, 4
        ecall
        mv    a0, s0
        li    a7, 1
        ecall
