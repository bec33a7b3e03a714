# Eight nodes with every kind of equipment: converters, bundles, parallel and one-way links, SRLGs and a bridge.
version: 1
name: mesh
defaults: {wavelengths: 4, capacity: 16, transceivers: 10}
nodes:
  - {id: A, conversion: full}
  - B
  - {id: C, conversion: "range:1"}
  - {id: D, splitting: false}
  - {id: E, transceivers: 14}
  - F
  - {id: G, transceivers: 6}
  - H
links:
  - {a: A, b: B, km: 120, fibers: 2, srlgs: [north]}
  - {a: B, b: C, km: 200}
  - {id: B-C-east, a: B, b: C, km: 260, wavelengths: 2}
  - {a: C, b: D, km: 150, srlgs: [river]}
  - {a: D, b: E, km: 310, wavelengths: 6}
  - {a: E, b: F, km: 90, fibers: 3}
  - {a: F, b: A, km: 240}
  - {a: A, b: G, km: 170, srlgs: [north]}
  - {a: G, b: D, km: 130, srlgs: [river]}
  - {a: G, b: E, km: 220}
  - {a: B, b: F, km: 280}
  - {a: C, b: E, km: 400, one_way: true}
  - {a: F, b: H, km: 60}
