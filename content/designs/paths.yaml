# Instruction memory, register read, ALU, data memory and register write take 250, 150, 200, 300 and 100 ps.
alu: { paths: [&alu [250, 150, 200, 100]] }
load: { paths: [&load [250, 150, 200, 300, 100]] }
store: { paths: [&store [250, 150, 200, 300]] }
branch: { paths: [&branch [250, 150, 200]] }

single-cycle: { machine: single-cycle, paths: [*alu, *load, *store, *branch] }
multi-cycle:
  stages: *load
  latch: 20
  mix:
    - { share: 0.25, cycles: 5 }
    - { share: 0.10, cycles: 4 }
    - { share: 0.52, cycles: 4 }
    - { share: 0.13, cycles: 3 }
two-stage: { machine: two-stage, stages: [250, 750], latch: 20 }
five-stage: { machine: forwarding, stages: *load, latch: 20 }
