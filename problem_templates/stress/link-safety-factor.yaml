format: 1
id: link-safety-factor
title: {en: Safety factors of a link and a pin, pt: Coeficientes de segurança de um tirante e de um pino}
topic: stress
level: 2
minutes: 20
unit_systems: [si, us]
assumptions: A rigid, weightless bar and frictionless pins; average stresses; only the link's shank and the pin at A can fail.

parameters:
  a: {range: [0.8, 1.6], step: 0.1, unit: m, us: {range: [30, 64], step: 2, unit: in}}
  c: {range: [0.3, 0.9], step: 0.1, unit: m, us: {range: [12, 36], step: 2, unit: in}}
  h: {range: [0.5, 1.2], step: 0.1, unit: m, us: {range: [20, 48], step: 2, unit: in}}
  P: {range: [3, 45], step: 0.5, unit: kN, us: {range: [0.7, 10], step: 0.1}}
  b: {choices: [20, 25, 30, 35, 40, 50, 60], unit: mm, us: {range: [3/4, 2 1/2], step: 1/4}}
  t: {choices: [5, 6, 8, 10, 12, 16], unit: mm, us: {choices: [3/16, 1/4, 5/16, 3/8, 1/2, 5/8]}}
  d: {choices: [10, 12, 14, 16, 18, 20, 22, 25], unit: mm, us: {range: [3/8, 1], step: 1/16}}
  sigma_U: {range: [360, 520], step: 20, unit: MPa, symbol: {en: \sigma_U, pt: \sigma_r}, us: {range: [54, 76], step: 2}}
  tau_U: {range: [240, 380], step: 20, unit: MPa, symbol: {en: \tau_U, pt: \tau_r}, us: {range: [34, 56], step: 2}}

approach:
  en: Equilibrium of the bar gives the forces in the link and on the pin. A safety factor is the ultimate stress over the acting one.
  pt: O equilíbrio da barra dá as forças no tirante e no pino. O coeficiente de segurança é a tensão de ruptura dividida pela atuante.

steps:
  theta:
    formula: atan(h / a)
    unit: deg
    note:
      en: The link is pinned at both ends and loaded only there, so its force acts along it.
      pt: O tirante é biarticulado e só recebe forças nas extremidades; logo, sua força atua ao longo dele.
    figure:
      alt:
        en: The free body of the bar, with the load, the link's pull and the two components of the reaction at A.
        pt: O corpo livre da barra, com a carga, a força do tirante e as duas componentes da reação em A.
      views:
        - kind: sketch
          width: 56
          joints: {A: [0, 0], B: [a, 0], C: [a + c, 0]}
          elements:
            - {kind: rigid_bar, points: [A, C]}
            - {kind: force, at: A, direction: right, push: true, label: $A_x$}
            - {kind: force, at: A, direction: down, push: false, label: $A_y$}
            - {kind: force, at: B, angle: pi - theta, push: false, size: 17, label: $F$, angle_label: $\theta$}
            - {kind: force, at: C, push: false, label: $P$}
  F:
    formula: P * (a + c) / (a * sin(theta))
    unit: kN
    note: {en: Take moments about $A$., pt: Some os momentos em relação a $A$.}
  A_x:
    formula: F * cos(theta)
    unit: kN
    note:
      en: The sums of forces give the reaction's components. The pin carries their resultant.
      pt: As somas de forças dão as componentes da reação. O pino suporta a resultante.
  A_y: {formula: F * sin(theta) - P, unit: kN}
  R_A: {formula: sqrt(A_x^2 + A_y^2), unit: kN}
  sigma: {formula: F / (b * t), unit: MPa, note: {en: 'The link, in tension:', pt: 'O tirante, tracionado:'}}
  n_link: {formula: sigma_U / sigma, symbol: {en: 'n_{link}', pt: 'n_{tir}'}}
  A_pin:
    formula: pi * d^2 / 4
    unit: mm^2
    symbol: {en: 'A_{pin}', pt: 'A_{pino}'}
    note: {en: 'The pin, with two sections to share its load:', pt: 'O pino, com duas seções para dividir a carga:'}
  tau: {formula: R_A / (2 * A_pin), unit: MPa}
  n_pin: {formula: tau_U / tau, symbol: {en: 'n_{pin}', pt: 'n_{pino}'}}

constraints:
  - 0.5 * a <= h <= 1.2 * a and h != a
  - 1.3 <= min(n_link, n_pin) and max(n_link, n_pin) <= 9

statement:
  en: >-
    The level rigid bar $ABC$ is pinned to a wall at $A$ and held by the link $BD$, with $a$ = {{ a }}, $c$ = {{ c }}
    and $h$ = {{ h }}. It carries $P$ = {{ P }} at $C$. The link has a section $b$ = {{ b }} by $t$ = {{ t }} and an ultimate
    tensile stress of $\sigma_U$ = {{ sigma_U }}; its ends are widened, so that the holes do not weaken it. The pin at
    $A$ is in double shear, with the diameter $d$ = {{ d }} and an ultimate shear stress of $\tau_U$ = {{ tau_U }}. Neglect
    the weight of the parts.
  pt: >-
    A barra rígida horizontal $ABC$ é articulada à parede em $A$ e sustentada pelo tirante $BD$, com $a$ = {{ a }};
    $c$ = {{ c }} e $h$ = {{ h }}. Ela suporta $P$ = {{ P }} em $C$. O tirante tem seção $b$ = {{ b }} por $t$ = {{ t }} e tensão
    de ruptura à tração $\sigma_r$ = {{ sigma_U }}; suas extremidades são alargadas, de modo que os furos não o
    enfraquecem. O pino $A$ trabalha em corte duplo e tem diâmetro $d$ = {{ d }} e tensão de ruptura ao cisalhamento
    $\tau_r$ = {{ tau_U }}. Despreze o peso das peças.

figures:
  - alt:
      en: A level bar, pinned at A and loaded at C, is held at B by a link from D, which is directly above A.
      pt: Uma barra horizontal, articulada em A e carregada em C, é sustentada em B por um tirante preso em D, na vertical de A.
    views:
      - kind: sketch
        width: 46
        height: 34
        joints: {A: [0, 0], B: [a, 0], C: [a + c, 0], D: [0, h]}
        elements:
          - {kind: rigid_bar, points: [A, C]}
          - {kind: link, points: [B, D]}
          - {kind: pin, at: A, side: left}
          - {kind: pin, at: D, side: left}
          - {kind: force, at: C, push: true, label: '{{ P }}'}
          - {kind: dimension, from: A, to: B, side: below, label: $a$}
          - {kind: dimension, from: B, to: C, side: below, label: $c$}
          - {kind: dimension, from: A, to: D, side: left, label: $h$}

parts:
  - answer: F
    sense: tension
    points: 3
    prompt: {en: Find the tensile force in the link., pt: Determine a força de tração no tirante.}
  - answer: n_link
    points: 2
    prompt:
      en: Find the link's safety factor against breaking.
      pt: Determine o coeficiente de segurança do tirante em relação à ruptura.
  - answer: n_pin
    points: 3
    prompt:
      en: Find the safety factor of the pin at $A$ against shearing.
      pt: Determine o coeficiente de segurança do pino $A$ em relação à ruptura por cisalhamento.
  - answer: governs
    shuffle: true
    prompt:
      en: If the load grows, which fails first, the link or the pin at $A$?
      pt: Se a carga aumentar, o que rompe primeiro, o tirante ou o pino $A$?
    note:
      en: The part with the smaller safety factor fails first, and its factor is that of the whole.
      pt: Rompe primeiro a peça de menor coeficiente de segurança, que é também o coeficiente do conjunto.
    options:
      # So that the pin at A is option A on every sheet, and a lone "A" means it either way.
      - {text: {en: The link $BD$, pt: O tirante $BD$}, when: n_link < n_pin, last: true}
      - {text: {en: The pin at $A$, pt: O pino $A$}, when: n_pin < n_link}

mistakes:
  - replace: {F: P * (a + c) / a}
    credit: 0.25
    feedback:
      en: This is only the vertical component of the link's force. Divide it by $\sin\theta$.
      pt: Esta é só a componente vertical da força do tirante. Divida-a por $\operatorname{sen}\theta$.
  - replace: {theta: atan(a / h)}
    credit: 0.25
    feedback:
      en: Sine and cosine are swapped. The link's angle with the bar has $\tan\theta = h/a$.
      pt: Seno e cosseno estão trocados. O ângulo do tirante com a barra tem $\operatorname{tg}\theta = h/a$.
  - replace: {R_A: A_y}
    feedback:
      en: The pin carries the resultant of both components of the reaction, and not the vertical one alone.
      pt: O pino suporta a resultante das duas componentes da reação, e não só a vertical.
  - replace: {tau: R_A / A_pin}
    credit: 0.25
    feedback:
      en: In double shear, two sections of the pin share its load.
      pt: No corte duplo, duas seções do pino dividem a carga.
  - replace: {n_link: sigma / sigma_U, n_pin: tau / tau_U}
    credit: 0.25
    feedback:
      en: The ratio is upside down. A safety factor is the ultimate stress over the acting one.
      pt: A razão está invertida. O coeficiente de segurança é a tensão de ruptura dividida pela atuante.

examples:
  - given: {a: 1.4 m, c: 0.3 m, h: 0.7 m, P: 26 kN, b: 25 mm, t: 16 mm, d: 14 mm, sigma_U: 420 MPa, tau_U: 340 MPa}
    answers: {F: 70.5959 kN, n_link: 2.37974, n_pin: 1.65138, governs: B}
  - unit_system: us
    given: {a: 42 in, c: 36 in, h: 24 in, P: 1.9 kip, b: 0.75 in, t: 0.625 in, d: 0.9375 in, sigma_U: 66 ksi,
            tau_U: 36 ksi}
    answers: {F: 7.11206 kip, n_link: 4.35, n_pin: 7.78262, governs: A}
