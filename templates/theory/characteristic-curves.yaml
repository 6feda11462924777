format: 1
title: Characteristic curves
tags: [theory, centrifugal]

statement: >-
  A radial-flow centrifugal pump with backward-curved vanes is tested over a range of speeds and discharges.

ask:
  - id: zero
    prompt: The pump runs at full speed with its delivery valve shut. Which of these is zero?
    answer: No water is delivered, so there is no useful power, although the shaft still supplies the losses.
    options:
      - text: The efficiency
        correct: true
      - text: The head
        says: The impeller still makes a forced vortex, and the head is near its greatest.
      - text: The shaft power
        says: Power is still needed to churn the water and to turn the bearings.
      - text: The torque
        says: Friction and churning still resist the shaft.

  - id: throttle
    prompt: >-
      The delivery valve is partly closed, and the speed is kept the same. How does the operating point move?
    answer: >-
      The valve adds a loss, which steepens the system's curve, so it crosses the pump's unchanged curve
      further to the left.
    options:
      - text: Along the pump's curve, to a smaller discharge
        correct: true
      - text: Along the old system curve, to a smaller discharge
        says: That is what lowering the speed does. A valve changes the system's curve.
      - text: Along the pump's curve, to a greater discharge
        says: The water is faster in the valve itself, but more resistance means less flow.
      - text: Straight up, to a greater head at the same discharge
        says: At one speed, the pump has only one head for each discharge.

  - id: kinds
    prompt: >-
      Describe the main, the operating and the constant-efficiency curves, and say what the last are used for.
    answer: >-
      The main characteristics show the effect of speed. At corresponding points the discharge goes as $N$,
      the head as $N^2$ and the power as $N^3$.

      The operating characteristics show the head, the shaft power and the efficiency against the discharge,
      at the design speed. The head falls as the discharge grows. The power rises from a value above zero. The
      efficiency starts from zero, reaches a peak at the design point, and falls again.

      For the constant-efficiency curves, head is plotted against discharge for several speeds, and points of
      equal efficiency are joined. They form loops, like contours around a hill, and show the range of speed
      and discharge in which the pump works well, and the best speed for a duty.
    points:
      - the main curves, which show how discharge, head and power vary with speed
      - the operating curves, of head, power and efficiency against discharge at one speed
      - their shapes, with a falling head, a rising power and a peak of efficiency
      - contours of equal efficiency across the curves for several speeds, which show where to run the pump
