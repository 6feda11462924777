format: 1
title: Indicator diagrams
tags: [theory, reciprocating, indicator diagram]

statement: >-
  A single-acting pump with no air vessels is driven by a crank, and its piston moves with simple harmonic
  motion.

ask:
  - id: area
    prompt: To what is the area of its indicator diagram proportional?
    answer: Head times the weight density and the piston's area is a force, and force times travel is work.
    options:
      - text: The work done in one revolution
        correct: true
      - text: The volume delivered in one revolution
        says: The volume depends on the length of the diagram alone.
      - text: The greatest force on the piston
        says: The force depends on the height of the diagram alone.
      - text: The speed at which the crank turns
        says: Time does not appear on either axis.

  - id: separation
    prompt: At which moment of the suction stroke is the water most likely to separate?
    answer: >-
      The piston must then accelerate the whole suction column, so the pressure in the cylinder is at its
      lowest.
    options:
      - text: At the start
        correct: true
      - text: At the middle
        says: The friction is greatest there, but it is normally much less than the acceleration head.
      - text: At the end
        says: The column is slowing then, which raises the pressure in the cylinder.
      - text: At three quarters
        says: The column has already begun to slow down by then.

  - id: shape
    prompt: >-
      Sketch the ideal indicator diagram. Show how acceleration and friction in the pipes change it, and say
      what each does to the work.
    answer: >-
      The diagram plots the head in the cylinder against the travel of the piston. Ideally it is a rectangle
      as long as the stroke, with the suction line $h_s$ below the atmosphere and the delivery line $h_d$
      above it.

      The acceleration head is greatest at the ends of a stroke and zero at its middle. It tilts each line,
      away from the atmosphere at the start of the stroke and towards it at the end. What is added in one half
      is taken away in the other, so the work does not change.

      The friction head is zero at the ends and greatest at mid-stroke. It bows each line outwards into a
      parabola, whose mean height is two thirds of its peak. The mean head becomes
      $h_s + h_d + (2/3)*(h_fs + h_fd)$, so the work increases.
    points:
      - a rectangle of head against travel, from $h_s$ below the atmosphere to $h_d$ above it
      - acceleration tilts both lines, in the right sense
      - friction adds a parabola to each line, greatest at mid-stroke
      - acceleration adds no work, and friction adds two thirds of its peak head

figures:
  - name: indicator-diagram
    with: {h_s: 4, h_d: 12, h_as: 3, h_ad: 5, h_fs: 1.5, h_fd: 3}
    caption: The diagram with acceleration and friction, and the heads of one pump as an example.
