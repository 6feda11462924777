format: 1
title: Pumps in series and in parallel
tags: [theory, multistage]

statement: >-
  Two identical centrifugal pumps can be joined in series or in parallel. The head of each falls as its
  discharge rises.

ask:
  - id: gain
    prompt: >-
      One pump delivers $Q$ through a long pipe in which friction matters. What do the two deliver in
      parallel?
    answer: >-
      The greater flow loses more head in the pipe, so each pump works against a higher head and delivers less
      than it did alone.
    options:
      - text: Between $Q$ and $2*Q$
        correct: true
      - text: Exactly $2*Q$
        says: The discharges add at a given head, but the head that the pipe needs does not stay the same.
      - text: More than $2*Q$
        says: Each pump still has to make the whole head, so it cannot deliver more than it did alone.
      - text: Exactly $Q$
        says: 'A pipe does not fix the discharge: it passes more when more head is applied.'

  - id: lift
    prompt: >-
      The static lift is 1.5 times the head of one pump at zero discharge. Which arrangement delivers water?
    answer: 'Only in series can the pumps make more than the lift: up to twice the head of one.'
    options:
      - text: Series, but not parallel
        correct: true
      - text: Parallel, but not series
        says: Pumps in parallel make no more head than one of them can.
      - text: Both series and parallel
        says: In parallel the head at zero discharge is still that of one pump, which is below the lift.
      - text: Neither series nor parallel
        says: In series the head at zero discharge is doubled, which is above the lift.

  - id: curves
    prompt: >-
      Explain how the curve of head against discharge for each arrangement is found from that of one pump, how
      the operating point is found, and what kind of system each suits.
    answer: >-
      In series the same water passes through both pumps, so at each discharge the head is doubled. In
      parallel both pumps work between the same two pressures, so at each head the discharge is doubled.

      The system needs its static lift plus losses that grow as the square of the discharge,
      $H = H_st + k*Q^2$. The pumps run where their combined curve crosses this one.

      Series suits a high lift or a steep system curve, as in a mine or a boiler feed. Parallel suits a large
      discharge on a flat system curve, as in drainage, and lets one pump be stopped when the demand is low.
    points:
      - in series, the heads add at the same discharge
      - in parallel, the discharges add at the same head
      - the operating point is where the combined curve meets the system's
      - series for a high head or a steep system curve, and parallel for a large flow or a flat one
