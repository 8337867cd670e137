format: 1
title: Format 1
course: A made-up course
language: pt
seed: format 1
roster: roster.csv
due: 2030-03-05 18:00
timezone: America/Sao_Paulo
logo: mark.svg
spares: 1
problems:
  - {template: beam.yaml, points: 10}
grading: {follow_through: 0.5, figures: {least: 2}, late: {per_day: 0.1}}
