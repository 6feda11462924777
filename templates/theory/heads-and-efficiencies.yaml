format: 1
title: Heads and efficiencies of a centrifugal pump
tags: [theory, centrifugal]

statement: A centrifugal pump lifts water from an open sump to an open tank.

ask:
  - id: pipe
    prompt: >-
      The delivery pipe is replaced by a narrower one, and the pump is speeded up to keep the same discharge.
      What happens to the static head and to the manometric head?
    answer: The water levels are where they were, but the pump must now make up greater losses in the pipe.
    options:
      - text: The static head is unchanged, and the manometric head rises
        correct: true
      - text: The static head rises, and the manometric head is unchanged
        says: The static head depends on the two water levels alone.
      - text: The static head and the manometric head both rise
        says: Neither water level has moved.
      - text: The static head and the manometric head are both unchanged
        says: The same discharge loses more head in a narrower pipe, and the pump has to supply it.

  - id: leakage
    prompt: >-
      Worn sealing rings let water run back from the rim of the impeller to its eye. Which efficiency measures
      this loss?
    answer: >-
      It is the discharge that is delivered, divided by the flow through the impeller, which includes the
      leakage.
    options:
      - text: The volumetric efficiency
        correct: true
      - text: The mechanical efficiency
        says: That measures friction in the bearings and glands, and on the outside of the impeller.
      - text: The manometric efficiency
        says: That measures head lost by the water, not water lost.
      - text: The efficiency of the motor
        says: That measures losses before the power reaches the shaft.

  - id: definitions
    prompt: Define the manometric head, and the manometric, mechanical and overall efficiencies.
    answer: >-
      The manometric head $H_m$ is the rise in the total head of the water between the inlet and the outlet of
      the pump. It equals the static lift, plus the losses in both pipes, plus the velocity head at the end of
      the delivery pipe.

      The manometric efficiency compares it with the head that the impeller gives,
      $eta_man = g*H_m/(V_w2*u_2)$. The difference is lost in friction and eddies inside the pump.

      The mechanical efficiency $eta_mech$ is the power that the impeller gives to the water, divided by the
      shaft power $P$. The difference is lost in bearings, glands and disc friction.

      The overall efficiency is the useful power divided by the shaft power, $eta_o = rho*g*Q*H_m/P$. With
      no leakage, it equals $eta_man*eta_mech$.
    points:
      - the manometric head, as the rise in total head across the pump, or as the lift plus the pipes' losses
      - the manometric efficiency, as the manometric head over the impeller's head
      - the mechanical efficiency, as the impeller's power over the shaft power
      - the overall efficiency, as the water power over the shaft power, or as the product of the two
