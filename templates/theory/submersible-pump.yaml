format: 1
title: The submersible pump
tags: [theory, multistage]

statement: Water stands 60 m below the ground in a narrow borehole, and is raised by a submersible pump.

ask:
  - id: surface
    prompt: Why could a pump at ground level not draw this water up a plain suction pipe?
    answer: >-
      A pump can only lower the pressure at its inlet. It is the atmosphere that pushes the water up, and even
      a perfect vacuum would raise it only about 10.3 m.
    options:
      - text: The atmosphere can support only about 10 m of water
        correct: true
      - text: No impeller can make a head as great as 60 m
        says: Many pumps make far more than this on their delivery side.
      - text: The friction in 60 m of pipe would stop the flow
        says: Friction vanishes as the flow does, so it cannot stop it.
      - text: No foot valve could carry the weight of the water
        says: A valve easily holds 60 m of water, which is about 6 bar.

  - id: stages
    prompt: One stage gives a discharge $Q$ at a head $H$. What do eight such stages on one shaft give?
    answer: The same water passes through every stage, and each adds its head.
    options:
      - text: $Q$ at a head of $8*H$
        correct: true
      - text: $8*Q$ at a head of $H$
        says: That would need eight impellers in parallel, each with its own inlet.
      - text: $8*Q$ at a head of $8*H$
        says: That would be 64 times the power, from eight impellers.
      - text: $Q/8$ at a head of $8*H$
        says: 'The flow is not shared out: all of it goes through each impeller.'

  - id: build
    prompt: Describe how the pump is built and installed. Give one advantage and one drawback.
    answer: >-
      A slim multistage centrifugal pump is coupled directly to a sealed electric motor beneath it. The unit
      hangs on its rising main, below the lowest level of the water, and is fed by a waterproof cable. The
      water flows past the motor, which it cools, and enters through a strainer between the motor and the
      pump.

      The borehole limits the diameter of the impellers, and so the head of each. Many stages are therefore
      needed, with guide vanes to lead the water from one to the next.

      Since its inlet is under water, it needs no priming and has no suction lift, and there is no long drive
      shaft. But the whole unit has to be pulled up for any repair, and the motor is soon damaged if a seal
      fails or the borehole runs dry.
    points:
      - a pump and a sealed motor in one unit, hung below the water level
      - many stages, because the impellers must be small
      - an advantage, such as no priming, no suction lift or no long shaft
      - a drawback, such as difficult repair or the risk to the motor
