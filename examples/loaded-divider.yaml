# A template from another subject, with a figure made of plain lines.
format: 1
id: loaded-divider
title: {en: A loaded voltage divider, pt: Divisor de tensão com carga}
topic: circuits

parameters:
  V_s: {range: [5, 24], step: 0.5, unit: V}
  R_1: &resistor {choices: [1, 1.2, 1.5, 1.8, 2.2, 2.7, 3.3, 3.9, 4.7, 5.6, 6.8, 8.2], unit: kohm}
  R_2: *resistor
  R_L: *resistor

steps:
  R_p:
    formula: R_2 * R_L / (R_2 + R_L)
    unit: kohm
    note: {en: The load is in parallel with $R_2$., pt: A carga está em paralelo com $R_2$.}
  I:
    formula: V_s / (R_1 + R_p)
    unit: mA
    note: {en: That pair is in series with $R_1$., pt: Esse par está em série com $R_1$.}
  V_L: {formula: I * R_p, unit: V}
  P_L: {formula: V_L^2 / R_L, unit: mW}

statement:
  en: >-
    An ideal source of {{ V_s }} feeds a divider of $R_1$ = {{ R_1 }} and $R_2$ = {{ R_2 }}. A load $R_L$ = {{ R_L }}
    is connected across $R_2$.
  pt: >-
    Uma fonte ideal de {{ V_s }} alimenta um divisor com $R_1$ = {{ R_1 }} e $R_2$ = {{ R_2 }}. Uma carga
    $R_L$ = {{ R_L }} é ligada aos terminais de $R_2$.

figures:
  - alt:
      en: A source in series with R1, feeding R2 and RL in parallel.
      pt: Uma fonte em série com R1 alimenta R2 e RL em paralelo.
    views:
      - kind: sketch
        width: 45
        elements:
          - {kind: line, points: [[0, 2.8], [0, 4], [1.5, 4]]}
          - {kind: line, points: [[3.5, 4], [8, 4], [8, 3]]}
          - {kind: line, points: [[0, 1.2], [0, 0], [8, 0], [8, 1]]}
          - {kind: line, points: [[5, 4], [5, 3]]}
          - {kind: line, points: [[5, 1], [5, 0]]}
          - {kind: circle, at: [0, 2], radius: 0.8}
          - {kind: polygon, points: [[1.5, 3.65], [3.5, 3.65], [3.5, 4.35], [1.5, 4.35]]}
          - {kind: polygon, points: [[4.65, 1], [5.35, 1], [5.35, 3], [4.65, 3]]}
          - {kind: polygon, points: [[7.65, 1], [8.35, 1], [8.35, 3], [7.65, 3]]}
          - {kind: label, at: [-1.7, 2], text: $V_s$}
          - {kind: line, points: [[-0.25, 2.35], [0.25, 2.35]]}
          - {kind: line, points: [[0, 2.1], [0, 2.6]]}
          - {kind: line, points: [[-0.25, 1.6], [0.25, 1.6]]}
          - {kind: label, at: [2.5, 5], text: $R_1$}
          - {kind: label, at: [6.1, 2], text: $R_2$}
          - {kind: label, at: [9.1, 2], text: $R_L$}

parts:
  - {answer: I, prompt: {en: Find the current from the source., pt: Determine a corrente da fonte.}}
  - {answer: V_L, prompt: {en: Find the voltage across the load., pt: Determine a tensão na carga.}}
  - {answer: P_L, prompt: {en: Find the power in the load., pt: Determine a potência na carga.}}

mistakes:
  - replace: {R_p: R_2}
    credit: 0.25
    feedback: {en: The load draws current too., pt: A carga também drena corrente.}

examples:
  - given: {V_s: 12 V, R_1: 1 kohm, R_2: 3 kohm, R_L: 6 kohm}
    answers: {I: 4 mA, V_L: 8 V, P_L: 10.67 mW}
