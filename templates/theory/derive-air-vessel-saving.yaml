format: 1
title: Deriving the work saved by an air vessel
tags: [theory, derivation, reciprocating, air vessels]

statement: >-
  A piston of area $A$ is driven with simple harmonic motion by a crank of radius $r$, which turns at the
  angular speed $omega$. In a pipe of area $a$, the friction head at a velocity $v$ is $k*v^2$, where $k$ is
  constant. A large air vessel is then fitted to the pipe, close to the cylinder.

ask:
  - id: derivation
    prompt: >-
      Show that the vessel saves 84.8% of the work done against friction in the pipe if the pump is
      single-acting, and 39.2% if it is double-acting. Neglect the piston rod.
    derivation:
      - why: With no vessel, the water in the pipe follows the piston, and is fastest at mid-stroke.
        equation: v_max = (A/a)*omega*r
        premise: true
        marks: 1
      - why: >-
          Against the piston's travel the friction head is a parabola, whose mean height $h_0$ is two thirds of its
          peak.
        equation: h_0 = (2/3)*k*v_max^2
        premise: true
        marks: 1
      - why: >-
          With the vessel the velocity $v_1$ is steady. A single-acting pump delivers a volume $2*r*A$ in each
          revolution, and makes $omega/(2*pi)$ revolutions a second.
        equation: v_1 = (2*r*A/a)*(omega/(2*pi))
        premise: true
        marks: 1
      - why: Compare this with the greatest velocity.
        equation: v_1 = v_max/pi
      - why: >-
          The same weight of water is pumped either way, so the share $S_1$ of the work that is saved is the share
          by which the mean friction head falls.
        equation: S_1 = (h_0 - k*v_1^2)/h_0
        premise: true
        marks: 1
      - why: Put in the head and the velocity, and $k*v_max^2$ cancels.
        equation: S_1 = 1 - 3/(2*pi^2)
        marks: 1
      - why: So a single-acting pump saves 84.8%.
        equation: S_1 = 0.848
      - why: A double-acting pump delivers twice as much, with the same greatest velocity and so the same $h_0$.
        equation: v_2 = 2*v_1
        premise: true
      - why: Its saving is found in the same way.
        equation: S_2 = (h_0 - k*v_2^2)/h_0
        premise: true
      - why: The steady friction head is four times that of the single-acting pump.
        equation: S_2 = 1 - 6/pi^2
        marks: 1
      - why: So a double-acting pump saves 39.2%.
        equation: S_2 = 0.392
