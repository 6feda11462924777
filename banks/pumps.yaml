format: 1
title: Pumps
course: Fluid Machinery
duration: 90 minutes
instructions: Answer every question.

questions:
  - reciprocating/slip
  - centrifugal/min-starting-speed
  - cavitation/npsh
  - multistage/head-and-power
  - reciprocating/separation-speed
