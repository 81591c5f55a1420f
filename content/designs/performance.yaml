lean: { instructions: 1e9, cpi: 2, period: 250 }
slow-clock: { instructions: 1e9, cpi: 1.2, period: 350 }

uneven: { stages: &uneven [300, 400, 300, 300, 75] }
unpipelined: { period: 925 }

workload:
  stages: *uneven
  instructions: 1e11
  penalties:
    - { share: [0.25, 0.4], cycles: load-use }
    - { share: [0.11, 0.25], cycles: branch }
    - { share: 0.02, cycles: jump }
unpipelined-workload: { period: 925, instructions: 1e11 }

none:
  machine: { forwarding: none }
  period: 120
  uses: &uses
    - { share: 0.05, producer: alu, distances: [1] }
    - { share: 0.20, producer: load, distances: [1] }
    - { share: 0.05, producer: alu, distances: [2] }
    - { share: 0.10, producer: load, distances: [2] }
    - { share: 0.10, producer: alu, distances: [1, 2] }
ex-mem: { machine: { forwarding: ex-mem }, period: 120, uses: *uses }
mem-wb: { machine: { forwarding: mem-wb }, period: 120, uses: *uses }
full: { machine: { forwarding: full }, period: 130, uses: *uses }
full-slow: { machine: { forwarding: full }, period: 140, uses: *uses }

right-45: { machine: late-branch, penalties: [{ share: 0.25, accuracy: 0.45, cycles: branch }] }
right-55: { machine: late-branch, penalties: [{ share: 0.25, accuracy: 0.55, cycles: branch }] }
right-85: { machine: late-branch, penalties: [{ share: 0.25, accuracy: 0.85, cycles: branch }] }
right-100: { machine: late-branch, penalties: [{ share: 0.25, accuracy: 1, cycles: branch }] }

# One instruction in twenty empties the pipeline behind it.
depth-1: { <<: &logic { stages: [1000], latch: 50, instructions: 1 }, depth: 1 }
depth-5: { <<: *logic, depth: 5, penalties: [{ share: 0.05, cycles: 4 }] }
depth-10: { <<: *logic, depth: 10, penalties: [{ share: 0.05, cycles: 9 }] }
depth-20: { <<: *logic, depth: 20, penalties: [{ share: 0.05, cycles: 19 }] }
depth-40: { <<: *logic, depth: 40, penalties: [{ share: 0.05, cycles: 39 }] }

# The parts of paths.yaml, in machines that run a program.
multi-cycle: { <<: &clock { stages: [250, 150, 200, 300, 100], latch: 20 }, machine: multi-cycle }
bubble: { <<: *clock, machine: bubble }
forwarding: { <<: *clock, machine: forwarding }
early-branch: { <<: *clock, machine: early-branch }
btb: { <<: *clock, machine: btb }
