format: 1
id: unsymmetric-bending
title: {en: An inclined moment on a rectangle, pt: Flexão oblíqua em seção retangular}
topic: bending
level: 2
minutes: 20
assumptions: Elastic pure bending; the stresses of the components about the two principal axes add.
unit_systems: [si, us]

parameters:
  M: {range: [0.5, 14], step: 0.1, unit: kN*m, us: {range: [5, 125], step: 1, unit: kip*in}}
  theta: {range: [15, 165], step: 5, unit: deg}
  b: {range: [40, 90], step: 5, unit: mm, us: {range: [1.5, 3.5], step: 0.25}}
  h: {range: [60, 160], step: 5, unit: mm, us: {range: [2.5, 6.5], step: 0.25}}

approach:
  en: >-
    The flexure formula holds only about a principal axis. Resolve the moment along $z$ and $y$, and add the two stresses
    with their signs.
  pt: >-
    A fórmula da flexão só vale em torno de um eixo principal. Decomponha o momento segundo $z$ e $y$ e some as duas
    tensões, com seus sinais.

steps:
  M_z: {formula: M * cos(theta), unit: kN*m, us: kip*in}
  M_y: {formula: M * sin(theta), unit: kN*m, us: kip*in}
  I_z:
    formula: b * h^3 / 12
    unit: mm^4
    note:
      en: In each second moment, the side that is cubed is the one across the axis.
      pt: Em cada momento de inércia, vai ao cubo o lado perpendicular ao eixo.
  I_y: {formula: h * b^3 / 12, unit: mm^4}
  sigma_top:
    formula: -M_z * (h / 2) / I_z
    unit: MPa
    symbol: {en: '\sigma_{top}', pt: '\sigma_{sup}'}
    note:
      en: At any point, $\sigma = -M_z y/I_z + M_y z/I_y$. Work out the first term on the top edge, and the second on the left edge.
      pt: Em um ponto qualquer, $\sigma = -M_z y/I_z + M_y z/I_y$. Calcule a primeira parcela na borda superior e a segunda na borda esquerda.
  sigma_left: {formula: M_y * (b / 2) / I_y, unit: MPa, symbol: {en: '\sigma_{left}', pt: '\sigma_{esq}'}}
  sigma_A:
    formula: sigma_top + sigma_left
    unit: MPa
    note:
      en: Corner $A$ is on both of those edges. At $B$, $z$ is negative and the second term changes sign.
      pt: O vértice $A$ pertence às duas bordas. Em $B$, $z$ é negativo, e a segunda parcela troca de sinal.
  sigma_B: {formula: sigma_top - sigma_left, unit: MPa}
  k:
    formula: M_y * I_z / (M_z * I_y)
    note:
      en: Setting $\sigma = 0$ gives the neutral axis, $y = kz$. It turns from the moment's vector toward the weak axis $y$.
      pt: Fazendo $\sigma = 0$, obtém-se a linha neutra, $y = kz$. Ela se afasta do vetor momento, em direção ao eixo de menor inércia, $y$.
  beta:
    formula: atan(k)
    unit: deg
    figure:
      alt: {en: The section with its neutral axis and the stresses at A and B., pt: A seção com a linha neutra e as tensões em A e B.}
      views:
        - kind: rectangle
          size: 28
          width: b
          height: h
          elements:
            - {kind: line, points: [[0, 0], [-0.9 * h, 0]], style: thin}
            - {kind: label, at: [-0.9 * h, 0], side: left, text: $z$}
            - {kind: line, style: dashed, points: [[0.8 * h * cos(beta), -0.8 * h * sin(beta)], [-0.8 * h * cos(beta), 0.8 * h * sin(beta)]]}
            - {kind: label, at: [0.8 * h * cos(beta), -0.8 * h * sin(beta)], side: right, text: {en: NA, pt: LN}}
            - {kind: angle, at: [0, 0], from: [-h, 0], to: [-h * cos(beta), h * sin(beta)], size: 6, label: $\beta$}
            - {kind: point, at: [-b / 2, h / 2], label: '$A$: {{ sigma_A }}'}
            - {kind: point, at: [b / 2, h / 2], label: '$B$: {{ sigma_B }}'}

constraints:
  - 1.2 * b <= h <= 2.5 * b
  - abs(theta - "90 deg") >= "20 deg"
  # In the figure, the moment's arrow stays clear of the corners.
  - abs(atan(abs(M_y / M_z)) - atan(h / b)) >= "6 deg"
  - '"25 MPa" <= abs(sigma_top) + sigma_left <= "180 MPa"'
  - abs(abs(sigma_top) - sigma_left) >= 0.2 * (abs(sigma_top) + sigma_left)

statement:
  en: >-
    A steel bar has a rectangular section, $b$ = {{ b }} wide and $h$ = {{ h }} deep. A bending moment $M$ = {{ M }} acts
    on the face shown. Its vector is at $\theta$ = {{ theta }} from the $+z$ axis, measured toward $+y$. By the right-hand
    rule, a component along $+z$ compresses the top edge, and one along $+y$ stretches the left edge. Tension is positive.
  pt: >-
    Uma barra de aço tem seção retangular de largura $b$ = {{ b }} e altura $h$ = {{ h }}. Na face mostrada atua o momento
    fletor $M$ = {{ M }}, cujo vetor faz o ângulo $\theta$ = {{ theta }} com o eixo $+z$, medido em direção a $+y$. Pela
    regra da mão direita, a componente segundo $+z$ comprime a borda superior, e a componente segundo $+y$ traciona a
    borda esquerda. A tração é positiva.

figures:
  - alt:
      en: A rectangle with z to the left, y up and an inclined moment vector. A is its top left corner and B its top right.
      pt: Um retângulo com z para a esquerda, y para cima e um vetor momento inclinado. A é o vértice superior esquerdo, e B, o direito.
    views:
      - kind: rectangle
        size: 32
        width: b
        height: h
        axes: [$z$, $y$]
        elements:
          - {kind: arrow, from: [0, 0], to: [-0.8 * h * cos(theta), 0.8 * h * sin(theta)], heads: 2, label: $M$}
          - {kind: angle, at: [0, 0], from: [-h, 0], to: [-h * cos(theta), h * sin(theta)], size: 5.5, label: $\theta$}
          - {kind: point, at: [-b / 2, h / 2]}
          - {kind: point, at: [b / 2, h / 2]}
          # Each corner's letter stands on the side away from the arrow.
          - {kind: label, at: [-b / 2, h / 2], text: $A$, side: left, when: 0 < M_z * h < M_y * b}
          - {kind: label, at: [-b / 2, h / 2], text: $A$, side: above, when: not 0 < M_z * h < M_y * b}
          - {kind: label, at: [b / 2 + h / 10, h / 2], text: $B$, side: above, when: 0 < -M_z * h < M_y * b}
          - {kind: label, at: [b / 2, h / 2], text: $B$, side: above, when: not 0 < -M_z * h < M_y * b}
          - {kind: dimension, from: [-b / 2, -h / 2], to: [b / 2, -h / 2], side: below, label: $b$}
          - {kind: dimension, from: [b / 2, -h / 2], to: [b / 2, h / 2], side: right, label: $h$, when: M_z > 0}
          - {kind: dimension, from: [b / 2, -h / 2], to: [b / 2, h / 2], side: right, label: $h$, when: M_z < 0, offset: 24}

parts:
  - answer: M_z
    prompt:
      en: Find the component of the moment along $z$, with its sign.
      pt: Determine a componente do momento segundo $z$, com seu sinal.
  - answer: sigma_A
    sense: tension
    points: 2
    prompt:
      en: Find the normal stress at the top left corner $A$, with its sign.
      pt: Determine a tensão normal no vértice superior esquerdo, $A$, com seu sinal.
  - answer: sigma_B
    sense: tension
    points: 2
    prompt:
      en: Find the normal stress at the top right corner $B$, with its sign.
      pt: Determine a tensão normal no vértice superior direito, $B$, com seu sinal.
  - answer: beta
    period: 180 deg
    points: 2
    prompt:
      en: Find the angle from the $z$ axis to the neutral axis, between −90° and 90°, positive in the sense of $\theta$.
      pt: Determine o ângulo do eixo $z$ até a linha neutra, entre −90° e 90°, positivo no sentido de $\theta$.

mistakes:
  - replace: {M_z: M * sin(theta), M_y: M * cos(theta)}
    when: theta != "45 deg"
    credit: 0.25
    feedback:
      en: Sine and cosine are swapped. The angle is measured from $z$, so $M_z = M\cos\theta$.
      pt: Seno e cosseno estão trocados. O ângulo é medido a partir de $z$; logo, $M_z = M\cos\theta$.
  - replace: {I_z: h * b^3 / 12, I_y: b * h^3 / 12}
    credit: 0.25
    feedback:
      en: The two second moments are swapped. About the horizontal axis $z$, it is the depth that is cubed.
      pt: Os momentos de inércia estão trocados. Em relação ao eixo horizontal $z$, é a altura que vai ao cubo.
  - replace: {sigma_left: -sigma_left}
    credit: 0.25
    feedback:
      en: The term in $M_y$ has the wrong sign. A vector along $+y$ stretches the left edge and compresses the right.
      pt: A parcela de $M_y$ está com o sinal trocado. Um vetor segundo $+y$ traciona a borda esquerda e comprime a direita.
  - replace: {k: M_y / M_z}
    feedback:
      en: The neutral axis lies along the moment's vector only if $I_z = I_y$. Use $\tan\beta = (I_z/I_y)\tan\theta$.
      pt: >-
        A linha neutra só coincide com o vetor momento se $I_z = I_y$. Use
        $\operatorname{tg}\beta = (I_z/I_y)\operatorname{tg}\theta$.

examples:
  - given: {M: 10.6 kN*m, theta: 15 deg, b: 75 mm, h: 90 mm}
    answers: {M_z: 10.2388 kN*m, sigma_A: -68.6087 MPa, sigma_B: -133.639 MPa, beta: 21.099 deg}
  - unit_system: us
    given: {M: 44 kip*in, theta: 135 deg, b: 2 in, h: 4 in}
    answers: {M_z: -31.1127 kip*in, sigma_A: 17.5009 ksi, sigma_B: -5.83363 ksi, beta: -75.9638 deg}
