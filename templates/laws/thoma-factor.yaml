format: 1
title: Thoma's cavitation factor of a pump
equation: sigma = NPSH/H_m
symbols: {sigma: cavitation factor, NPSH: net positive suction head, H_m: manometric head}
why: Thoma's factor is the NPSH as a fraction of the pump's head.
