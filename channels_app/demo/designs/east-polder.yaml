# Two collectors and the main drain of an irrigation scheme.
format: thalweg/1
name: East polder main drain
units: SI
criteria: ilri-drainage
storms:
- {name: 5-year, return_period: 5}
reaches:
- name: Collector 1
  length: 900
  slope: 0.05%
  downstream_invert: 11.92
  drains_to: Main drain
  flows: {5-year: 0.8}
  section: {shape: trapezoid, bottom_width: 1.5, side_slope: 1.5, depth: 1.6}
  lining: {kind: earth, n: 0.03, permissible_velocity: 0.75, source: Soil survey of the scheme}
- name: Collector 2
  length: 1200
  slope: 0.05%
  downstream_invert: 11.92
  drains_to: Main drain
  flows: {5-year: 1.1}
  section: {shape: trapezoid, bottom_width: 1.5, side_slope: 1.5, depth: 1.6}
  lining: {kind: earth, n: 0.03, permissible_velocity: 0.75, source: Soil survey of the scheme}
- name: Main drain
  length: 1800
  slope: 0.04%
  downstream_invert: 11.2
  flows: {5-year: 2.1}
  section: {shape: trapezoid, bottom_width: 2.5, side_slope: 1.5, depth: 1.6}
  lining: {kind: earth, n: 0.03, permissible_velocity: 0.75, source: Soil survey of the scheme}
outfall: {boundary: normal}
