# @registers s0 = 5, s1 = 5
      beq  s0, s1, same
      addi t0, zero, 1
      addi t1, zero, 2
      addi t2, zero, 3
      addi t3, zero, 4
same: addi t4, zero, 5
