- name: tube-furnace
  description: Single-zone tube furnace with a gas line
  room: B1.04
  calibrated: 2025-01-14
- name: xrd-1
  description: Diffractometer with a copper anode
  room: B0.12
  calibrated: 2025-01-28
- name: probe-station
  description: Four-point probe on a heated stage
  room: B1.07
  calibrated: 2024-11-05
