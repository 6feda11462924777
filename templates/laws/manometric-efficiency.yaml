format: 1
title: Manometric efficiency
equation: eta_man = g*H_m/(V_w2*u_2)
symbols: {eta_man: manometric efficiency, H_m: manometric head, V_w2: whirl at outlet, u_2: rim speed at outlet}
why: >
  With no whirl at inlet the impeller gives the water a head of $V_w2*u_2/g$, and the manometric head is
  the share $eta_man$ of that.
mistakes:
  - equation: eta_man = 2*g*H_m/(V_w2*u_2)
    says: The impeller's head is $V_w2*u_2/g$, with no 2 as there is in a velocity head.
