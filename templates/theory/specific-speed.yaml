format: 1
title: Specific speed of pumps and turbines
tags: [theory, similarity]

statement: Specific speed is used to classify both pumps and turbines.

ask:
  - id: duty
    prompt: Which duty calls for the pump of highest specific speed, if the shaft speed is the same for all?
    answer: >-
      Specific speed rises with the discharge and falls with the head. Such a duty needs an axial-flow pump.
    options:
      - text: A large discharge at a low head
        correct: true
      - text: A small discharge at a high head
        says: That gives the lowest specific speed, and needs a narrow radial impeller.
      - text: A large discharge at a high head
        says: A high head lowers the specific speed.
      - text: A small discharge at a low head
        says: A small discharge lowers the specific speed.

  - id: faster
    prompt: >-
      A pump is run at twice its speed, and still at its best efficiency. What happens to its specific speed?
    answer: >-
      The discharge doubles and the head is four times as great, and these changes cancel that of the speed.
      Specific speed belongs to the shape.
    options:
      - text: It stays the same
        correct: true
      - text: It is doubled
        says: The discharge and the head change as well as the speed.
      - text: It is halved
        says: The head rises, but so do the speed and the discharge.
      - text: It is four times as great
        says: It is the head that becomes four times as great.

  - id: compare
    prompt: >-
      Define the specific speed of a pump and that of a turbine. Why do they differ, and what are they used
      for?
    answer: >-
      That of a pump is the speed of a geometrically similar pump that would deliver unit discharge against
      unit head: $N_s = N*sqrt(Q)/H^(3/4)$, where $H$ is the head of one stage.

      That of a turbine is the speed of a geometrically similar turbine that would give unit power under unit
      head: $N_s = N*sqrt(P)/H^(5/4)$.

      Each is written in terms of what the machine is bought for: a pump to deliver a discharge, and a turbine
      to give power. Neither is a pure number, so the units must be stated, and the two cannot be compared
      directly.

      Taken at the best efficiency, the value is the same for all machines of one shape, whatever their size.
      So a duty and a shaft speed show at once which type of machine will be efficient.
    points:
      - for a pump, unit discharge at unit head, with $N*sqrt(Q)/H^(3/4)$
      - for a turbine, unit power at unit head, with $N*sqrt(P)/H^(5/4)$
      - a pump is specified by its discharge, and a turbine by its power
      - it depends on the shape and not the size, so it selects the type for a duty
