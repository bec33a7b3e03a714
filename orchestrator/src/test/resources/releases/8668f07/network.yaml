version: 1
name: mesh
defaults: {wavelengths: 4, fibers: 2, capacity: 16, transceivers: 10, conversion: full, splitting: true}
nodes:
  - {id: A}
  - {id: B, conversion: none}
  - {id: C, conversion: 'range:1'}
  - {id: D, conversion: none, splitting: false}
  - {id: E, transceivers: 14, conversion: none}
  - {id: F, conversion: none}
  - {id: G, transceivers: 6, conversion: none}
  - {id: H, conversion: none}
links:
  - {a: A, b: B, km: 120, srlgs: [north]}
  - {a: B, b: C, km: 200, fibers: 1}
  - {id: B-C-east, a: B, b: C, km: 260, wavelengths: 2, fibers: 1}
  - {a: C, b: D, km: 150, fibers: 1, srlgs: [river]}
  - {a: D, b: E, km: 310, wavelengths: 6, fibers: 1}
  - {a: E, b: F, km: 90, fibers: 3}
  - {a: F, b: A, km: 240, fibers: 1}
  - {a: A, b: G, km: 170, fibers: 1, srlgs: [north]}
  - {a: G, b: D, km: 130, fibers: 1, srlgs: [river]}
  - {a: G, b: E, km: 220, fibers: 1}
  - {a: B, b: F, km: 280, fibers: 1}
  - {a: C, b: E, km: 400, fibers: 1, one_way: true}
  - {a: F, b: H, km: 60, fibers: 1}
