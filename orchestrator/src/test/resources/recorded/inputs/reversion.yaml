# Traffic of every scheme and level leaves its route, is hit again, and returns after the repairs.
version: 1
topology: mesh.yaml
seed: 3
settings: {runtime: virtual, wait_to_restore: 300ms, wavelengths: 6, transceivers: 16}
connections:
  - {id: plain, source: A, target: D, rate: 4, protection: none}
  - {id: restored, source: A, target: D, rate: 4}
  - {id: restored-light, source: B, target: D, rate: 4, recovery_level: lightpath}
  - {id: dedicated, source: A, target: D, rate: 2, protection: dedicated}
  - {id: dedicated-light, source: G, target: C, rate: 8, protection: dedicated, recovery_level: lightpath}
  - {id: shared, source: G, target: D, rate: 16, protection: shared}
  - {id: shared-too, source: B, target: C, rate: 16, protection: shared}
  - {id: shared-light, source: A, target: D, rate: 8, protection: shared, recovery_level: lightpath}
groups:
  - {id: meeting, members: [A, D, F], rate: 2, architecture: hubbed}
events:
  - {at: 1s, cut: "srlg:river"}
  - {at: 2s, cut: "E:F#0"}
  - {at: 3s, cut: "E>D"}
  - {at: 4s, repair: "E>D"}
  - {at: 5s, repair: "srlg:river"}
  - {at: 7s, flap: {link: "G:D", count: 2, down: 50ms, up: 400ms}}
  - {at: 9s, group: {id: trees, members: [B, C, E], rate: 4, architecture: all-optical}}
  - {at: 10s, cut: "node:C"}
  - {at: 11s, repair: "node:C"}
  - {at: 13s, disconnect: meeting}
  - {at: 13s, disconnect: shared}
  - {at: 14s, disconnect: dedicated-light}
