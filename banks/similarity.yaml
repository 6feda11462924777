format: 1
title: Specific speed and similar pumps
course: Fluid Machinery
duration: 30 minutes
instructions: Answer every question.

questions:
  - similarity/specific-speed
  - from: [similarity/speed-change, similarity/same-speed]
  - from: [similarity/scaled-pump, similarity/model-test]
