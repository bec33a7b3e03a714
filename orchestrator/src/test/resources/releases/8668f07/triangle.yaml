# So small that each count has only one right value. D hangs on a bridge, so nothing to it can be protected.
version: 1
name: triangle
defaults: {wavelengths: 4, capacity: 16, transceivers: 8}
nodes: [{id: A, lon: 0, lat: 50}, {id: B, lon: 1, lat: 50}, {id: C, lon: 1, lat: 51}, {id: D, lon: 2, lat: 51}]
links:
  - {a: A, b: B, km: 100, srlgs: [duct]}
  - {a: B, b: C, km: 120}
  - {a: C, b: A, km: 150}
  - {a: C, b: D, km: 80}
demands:
  - {source: A, target: B, value: 4}
