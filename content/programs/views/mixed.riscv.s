# @registers s0 = 0x100, s1 = 3
# @memory 0x100 = 40
        lw    t0, 0(s0)
        add   t1, t0, s1
        sub   t1, t1, s1
        or    t2, t1, t0
        sw    t2, 4(s0)
        beq   t1, zero, done
        addi  s0, s0, -8
done:   slt   t0, t1, t2
