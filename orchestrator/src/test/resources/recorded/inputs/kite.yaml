# Small enough for the integer models to be solved at once.
version: 1
name: kite
defaults: {wavelengths: 2, capacity: 4, transceivers: 3}
nodes: [A, B, C, D]
links:
  - {a: A, b: B, km: 100}
  - {a: B, b: C, km: 150}
  - {a: C, b: D, km: 100}
  - {a: D, b: A, km: 170}
  - {a: A, b: C, km: 210}
