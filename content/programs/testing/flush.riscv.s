      beq  zero, zero, over
      addi t0, zero, 1
      addi t1, zero, 1
      addi t2, zero, 1
over: addi t3, zero, 1
      addi t4, zero, 1
