# A riprap structure whose tailwater is too low to hold it at normal depth.
format: thalweg/1
name: Sand Branch grade control
units: US
criteria: scs-tr59
storms:
- {name: 25-year, return_period: 25}
reaches:
- name: Structure
  length: 300
  slope: 0.8%
  downstream_invert: 968
  flows: {25-year: 600}
  section: {shape: trapezoid, bottom_width: 10, side_slope: 3, depth: 6.5}
  lining: {kind: riprap, d50: 9 in}
  gradient_control:
    repose_angle: 35
    safety_factor: 1.2
    upstream: {length: 16, bottom_width: 22, side_slope: 3}
    downstream: {length: 32, bottom_width: 22, side_slope: 3}
outfall: {boundary: water-surface, water_surface: {25-year: 971.7}}
