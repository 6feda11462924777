format: 1
title: Cavitation in pumps and turbines
course: Fluid Machinery
duration: 40 minutes
instructions: Answer every question.
formula_sheet: true

questions:
  - from: [cavitation/npsh-available, cavitation/max-suction-lift]
  - cavitation/npsh
  - from: [cavitation/francis-setting, cavitation/propeller-setting]
