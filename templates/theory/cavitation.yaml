format: 1
title: Cavitation
tags: [theory, cavitation]

statement: Cavitation limits how high a pump or a reaction turbine may be set above the water.

ask:
  - id: pump
    prompt: Where in a centrifugal pump does cavitation begin?
    answer: >-
      The water has lost pressure in the suction pipe, speeds up round the edges of the vanes, and has not yet
      been given any head.
    options:
      - text: On the vanes, just inside the eye
        correct: true
      - text: On the vanes, just inside the rim
        says: The water is fast there, but the impeller has already raised its pressure.
      - text: In the volute, close to the outlet
        says: The pressure there is the highest in the pump.
      - text: In the delivery pipe, at its first bend
        says: That pipe carries the whole delivery pressure.

  - id: turbine
    prompt: Where is a Francis turbine most at risk?
    answer: >-
      The water has given up its head there, and the draft tube holds it below the pressure of the atmosphere.
    options:
      - text: At the outlet of the runner
        correct: true
      - text: At the inlet of the spiral casing
        says: The water there is under nearly the whole head.
      - text: At the foot of the penstock
        says: The pressure there is the highest in the plant.
      - text: At the outlet of the draft tube
        says: The water there is slow, and under the pressure of the tailrace.

  - id: account
    prompt: Explain what cavitation is. Give its effects on a pump, and the precautions against it.
    answer: >-
      Where the absolute pressure falls to the vapour pressure, the liquid boils and bubbles of vapour form.
      The flow carries them to where the pressure is higher, and there they collapse. The liquid that rushes
      in strikes any nearby surface at a very high pressure.

      The repeated blows pit and erode the metal, and cause noise and vibration. The vapour also blocks the
      passages, so the head, the discharge and the efficiency fall.

      The cure is to keep the net positive suction head that is available above what the pump requires: set
      the pump low, keep the suction pipe short and wide, never throttle it, keep the liquid cool, and limit
      the speed. Where some cavitation remains, stainless steel or aluminium bronze resists it better than
      cast iron.
    points:
      - vapour forms where the pressure falls to the vapour pressure
      - the bubbles collapse violently where the pressure is higher
      - two effects, such as pitting, noise and vibration, or a loss of head and efficiency
      - two precautions, such as a lower setting, smaller suction losses, a lower speed or resistant metal
