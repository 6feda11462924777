format: 1
title: Deriving the specific speed of a pump
tags: [theory, derivation, similarity]

statement: >-
  A pump with an impeller of diameter $D$ and width $B$ runs at a speed $N$, and delivers a discharge $Q$
  against a head $H$. Its specific speed $N_s$ is the speed of a geometrically similar pump that delivers unit
  discharge against unit head, at a corresponding point.

ask:
  - id: derivation
    prompt: Show that $N_s = N*sqrt(Q)/H^(3/4)$.
    derivation:
      - why: The discharge is the area of the rim times the velocity of flow.
        equation: Q = pi*D*B*V_f
        premise: true
      - why: Similar pumps have the same proportions. Here and below, each $k$ is the same for all of them.
        equation: B = k_1*D
        premise: true
      - why: Their velocity triangles are similar too, so every velocity goes as the square root of the head.
        equation: V_f = k_2*sqrt(H)
        premise: true
        marks: 1
      - why: So the discharge goes as $D^2*sqrt(H)$.
        equation: Q = pi*k_1*k_2*D^2*sqrt(H)
        marks: 1
      - why: The rim speed, which is in proportion to $D*N$, also goes as the square root of the head.
        equation: D*N = k_3*sqrt(H)
        premise: true
        marks: 1
      - why: Use this to remove the diameter.
        equation: Q = pi*k_1*k_2*k_3^2*H^(3/2)/N^2
        marks: 1
      - why: The same holds for the similar pump with unit discharge and unit head, whose speed is $N_s$.
        equation: 1 = pi*k_1*k_2*k_3^2/N_s^2
        premise: true
        marks: 1
      - why: Divide one equation by the other, and the constants cancel.
        equation: Q = N_s^2*H^(3/2)/N^2
      - why: Rearrange, and take the positive root.
        equation: N_s = N*sqrt(Q)/H^(3/4)
        marks: 1
