format: 1
title: Force on a ram
equation: F = p*A
symbols: {F: force, p: gauge pressure, A: area of the ram}
why: The pressure acts over the whole section of the ram.
