format: 1
id: beam
title: {en: A beam, pt: Uma viga}
topic: tests
assumptions: None to speak of.
parameters:
  F: {range: [2, 9], step: 0.5, unit: kN}
  L: {choices: [2, 3, 4], unit: m, symbol: \ell}
  k: {value: 4}
  section:
    columns: {W: {unit: cm^3}}
    rows: [{name: small, W: 50}, {name: {en: large, pt: grande}, W: 90}]
approach: Find the moment first.
steps:
  M: {formula: F * L / k, unit: kN*m, note: 'With $F$ = {{ F }}.'}
  sigma: {formula: M / W, unit: MPa}
  half: {formula: L / 2, unit: m, hidden: true}
constraints: [sigma < "150 MPa"]
statement: A {{ section }} beam of {{ L }} with $W$ = {{ W }} carries {{ F }} at its middle.
space: 30 mm
figures:
  - alt: A beam.
    views: [{kind: beam, length: L, elements: [{kind: force, at: half, label: $F$}]}, {kind: image, file: mark.svg}]
parts:
  - {answer: M, tolerance: 2%, prompt: Find the moment.}
  - {answer: sigma, points: 2, prompt: Find the stress.}
  - {answer: safe, prompt: Is it below 60 MPa?, options: [{text: Yes, when: sigma < "60 MPa"}, {text: No, when: true}]}
  - {answer: sigma, symbols: [F, L, k, W], prompt: Write the stress.}
mistakes:
  - {replace: {k: 8}, credit: 0.5, feedback: The load is not spread.}
examples:
  - {given: {F: 4, L: 2, section: small}, answers: {sigma: 40 MPa}}
