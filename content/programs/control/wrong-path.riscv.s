# @registers s0 = 0x100
# @memory 0x100 = 7
      beq  s1, zero, done
      lw   t0, 0(s0)
      add  t1, t0, t0
      sw   t1, 0(s0)
done: addi t2, zero, 1
