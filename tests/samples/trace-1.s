      addi t0, zero, 8
      sw   t0, 0(t0)
      lw   t1, 0(t0)
      beq  t0, t1, done
      addi t2, zero, 1
done: addi t3, t1, -9
