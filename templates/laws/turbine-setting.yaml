format: 1
title: Greatest height of a turbine above the tailwater
equation: h_s = H_a - H_v - sigma_c*H
symbols:
  h_s: height of the runner
  H_a: atmospheric head
  H_v: vapour pressure head
  sigma_c: critical cavitation factor
  H: net head
why: >
  Thoma's factor for a turbine is $(H_a - H_v - h_s)/H$. It falls as the runner is raised, and at the
  greatest height it has just reached its critical value.
mistakes:
  - equation: h_s = H_a - sigma_c*H
    says: You left out the vapour pressure, at which the water starts to boil.
  - equation: h_s = H_a - H_v + sigma_c*H
    says: You added $sigma_c*H$, but it is head that the turbine needs in hand, so it lowers the height allowed.
