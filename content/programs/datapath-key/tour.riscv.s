# @registers s0 = 0x100, s1 = 5
# @memory 0x100 = 37
      lw   t0, 0(s0)
      add  t1, t0, s1
      sub  t2, t1, t0
      beq  t2, s1, keep
      addi t1, t1, 1
      addi t1, t1, 2
keep: sw   t1, 4(s0)
