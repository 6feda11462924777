format: 1
title: Disc friction by dimensional analysis
tags: [theory, derivation, similarity]

statement: >-
  The torque $T$ that is needed to turn a disc in a fluid depends only on the disc's diameter $D$ and speed
  $N$, and on the fluid's density $rho$ and viscosity $mu$.

ask:
  - id: derivation
    prompt: >-
      Show by dimensional analysis that $T = rho*N^2*D^5*F(mu/(rho*N*D^2))$, where $F$ is an unknown function.
    derivation:
      - why: >-
          Five quantities in three dimensions (mass, length and time) make two dimensionless groups. By
          Buckingham's theorem, one is a function of the other.
        equation: Pi_1 = F(Pi_2)
        premise: true
        marks: 1
      - why: Take $rho$, $N$ and $D$ as the repeating quantities, and form the first group from the torque.
        equation: Pi_1 = T/(rho^a*N^b*D^c)
        premise: true
        marks: 1
      - why: >-
          In SI, $T$ is in kg m² s⁻², $rho$ in kg m⁻³, $N$ in s⁻¹ and $D$ in m. For the powers of mass to
          cancel,
        equation: a = 1
        premise: true
      - why: for those of time,
        equation: b = 2
        premise: true
      - why: and for those of length,
        equation: c - 3*a = 2
        premise: true
      - why: So $c = 5$, and the first group is
        equation: Pi_1 = T/(rho*N^2*D^5)
        marks: 1
      - why: Form the second group from the viscosity, which is in kg m⁻¹ s⁻¹.
        equation: Pi_2 = mu/(rho^x*N^y*D^z)
        premise: true
        marks: 1
      - why: For the powers of mass to cancel,
        equation: x = 1
        premise: true
      - why: for those of time,
        equation: y = 1
        premise: true
      - why: and for those of length,
        equation: z - 3*x = -1
        premise: true
      - why: So $z = 2$, and the second group is the inverse of a Reynolds number.
        equation: Pi_2 = mu/(rho*N*D^2)
        marks: 1
      - why: Put both groups into the first equation, and multiply out.
        equation: T = rho*N^2*D^5*F(mu/(rho*N*D^2))
        marks: 1
