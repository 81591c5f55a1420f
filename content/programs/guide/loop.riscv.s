      addi t0, zero, 20
loop: add  t1, t1, t0
      addi t0, t0, -1
      bne  t0, zero, loop
      add  s0, t1, zero
