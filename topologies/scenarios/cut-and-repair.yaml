# A cut on a ring of four nodes. The connection that asks for restoration goes the long way around,
# and the unprotected one beside it goes down.
version: 1
topology:
  name: square
  nodes: [A, B, C, D]
  links:
    - {a: A, b: B, km: 100}
    - {a: B, b: C, km: 150}
    - {a: C, b: D, km: 100}
    - {a: D, b: A, km: 150}
connections:
  - {id: video, source: A, target: B, rate: 4}
  - {id: bulk, source: A, target: B, rate: 8, protection: none}
  - {id: voice, source: C, target: D, rate: 1}
events:
  - {at: 500ms, cut: "A:B"}
  - {at: 1500ms, expect: {up: [video, voice], down: [bulk]}}
  - {at: 2s, repair: "A:B"}
  - {at: 2500ms, disconnect: voice}
  - {at: 3s, connect: {id: backup, source: B, target: A, rate: 16}}
  - {at: 4s, expect: {up: [video, backup], released: [voice]}}
expect:
  connections.blocked: 0
  recovery.restored: 1
  latency_ms.restoration.max: "< 1000"
  audit.violations: 0
