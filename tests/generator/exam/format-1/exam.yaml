# exam.json was built from this by the first release, and stays as it is: every later one must grade it.
format: 1
title: A record of format 1
constants: {g: 9.8 m/s^2}
questions:
  - tank.yaml
  - pick: 1
    marks: 3
    from:
      - {template: tank.yaml, given: {h: 250 cm}, ask: [p]}
      - {template: tank.yaml, ask: [{find: t, tolerance: 5%}]}
