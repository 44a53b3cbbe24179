# A riprap structure that takes up the fall lost in straightening a floodway.
format: thalweg/1
name: Willow Creek grade control
units: US
criteria: scs-tr59
storms:
- {name: 25-year, return_period: 25}
reaches:
- name: Structure
  length: 380
  slope: 0.7%
  downstream_invert: 1042
  flows: {25-year: 900}
  section: {shape: trapezoid, bottom_width: 12, side_slope: 3, depth: 7.5}
  lining: {kind: riprap, d50: 9 in}
  gradient_control:
    repose_angle: 35
    safety_factor: 1.2
    upstream: {length: 16, bottom_width: 26, side_slope: 3}
    downstream: {length: 32, bottom_width: 26, side_slope: 3}
outfall: {boundary: water-surface, water_surface: {25-year: 1047.4}}
