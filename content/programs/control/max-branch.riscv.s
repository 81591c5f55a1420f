# @registers s0 = 8, s1 = 3
      slt  t0, s0, s1
      beq  t0, zero, done
      add  s0, s1, zero
done: sw   s0, 0x100(zero)
