import { type Locale, messages } from '../locales/index.ts';
import type { Family } from '../questions/model/question.ts';
import { writtenIn } from './examples.ts';

export function starterQuiz(locale: Locale, family: Family): string {
  const text = messages('starter', locale);
  const quiz = `format: 1
title: ${text.title}
isa: ${family}
# ${text.seed}
seed: term-1
# ${text.machine}
machine: forwarding

questions:
  # ${text.count}
  - id: use-after-load
    kind: count
    measure: cycles # ${text.measure}
    prompt: ${text.countPrompt}
    program: |
      lw  $t0, 0($s0)
      add $t1, $t0, $t0
    answer: 7

  # ${text.parameters}
  - id: loop
    kind: count
    measure: cycles
    points: 2
    prompt: ${text.loopPrompt}
    parameters:
      passes: { from: 3, to: 9 }
      op: [add, xor]
    program: |
      start: addi $t0, $zero, <<passes>>
      loop:  <<op>>  $t1, $t1, $t0
             addi $t0, $t0, -1
             bne  $t0, $zero, loop

  # ${text.generated}
  - id: diagram
    points: 2
    variants: 10
    generate: { topic: forwarding, kind: diagram, difficulty: 2 }

  # ${text.choice}
  - id: claims
    kind: choice
    prompt: ${text.choicePrompt}
    program: |
      lw  $t0, 0($s0)
      sub $t1, $t0, $s1
    options:
      - text: ${text.options[0]}
        claim: { measure: stalls, is: 0 }
      - text: ${text.options[1]}
        claim: { measure: stalls, is: 1 }
        correct: true
`;
  return writtenIn(family, quiz);
}
