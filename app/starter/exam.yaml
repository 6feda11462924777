# Build it with:  workings build exam.yaml --roster roster.csv --out class-test
format: 1
title: Class test 1
course: Engineering Science
duration: 45 minutes
instructions: Answer every question. You may use a calculator.

# date: 9 March
# paper: letter               # a4 unless you say so
# formula_sheet: true         # end each paper with the laws that its questions use
# constants: {g: 9.8 m/s^2}   # for every question that has this constant
# marking: {tolerance: 2%, unit_required: true}

questions:
  # Your own template, by its path from this file.
  - cantilever.yaml

  # One that ships, by its id: `workings list` shows them all.
  - template: reciprocating/slip
    given: {N: 60 rpm}        # the same for everyone; the other values still differ
    ask: [Q_th, slip]         # any of its unknowns
    marks: 6                  # shared among the parts in proportion

  # A pool: each student gets one of these. `from` also takes a topic or a bank.
  - pick: 1
    from: [centrifugal/min-starting-speed, cavitation/npsh]
    marks: 6
