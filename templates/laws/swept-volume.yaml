format: 1
title: Volume swept by a ram
equation: V = A*L
symbols: {V: volume, A: area of the ram, L: stroke}
why: The volume of liquid is the area of the ram times its stroke.
