# Every kind of event and every setting.
version: 1
topology: network.yaml
seed: 11
settings:
  runtime: virtual
  wavelengths: 8
  transceivers: 30
  algorithm: cgsp
  policy: lr
  k: 2
  assignment: last-fit
  pruning: false
  regeneration: false
  rates: [2, OC-12]
  line_rate: OC-48
  protection: restore
  recovery_level: connection
  disjoint: link
  concurrency: 2
  propagation: 4
  switch_time: 3ms
  control: out-of-band
  computation: central
  pce: E
  hello: 500ms
  dead: 3s
  retransmit: 300ms
  pacing: 100ms
  lsa_refresh: 20m
  state_refresh: 20s
  setup_timeout: 8s
  crankbacks: 4
  wait_to_restore: 400ms
connections:
  - {id: video, source: A, target: D, rate: 4, protection: shared}
  - {id: voice, source: G, target: C, rate: 1, protection: dedicated, recovery_level: lightpath}
  - {id: bulk, source: A, target: F, rate: 8, protection: none}
demands: demands.csv
groups:
  - {id: meeting, members: [A, C, E], rate: 2, architecture: hubbed}
cuts: ["A:F"]
traffic: {load: 1, holding: 1s, duration: 3s, protections: mixed}
events:
  - {at: 1s, cut: "G:D"}
  - {at: 2s, expect: {up: [video], down: [bulk], protected: [voice]}}
  - {at: 2s, repair: "G:D"}
  - {at: 3s, connect: {id: late, source: B, target: E, rate: 2}}
  - {at: 3s, group: {id: trees, members: [B, F, G], rate: 1, architecture: all-optical}}
  - {at: 4s, flap: {link: "E:F#1", count: 2, down: 50ms, up: 50ms}}
  - {at: 5s, crash: H}
  - {at: 6s, restart: H}
  - {at: 7s, impair: {link: "A:B", loss: 5%, delay: 2ms, duplication: 5%, reordering: 5%}}
  - {at: 8s, heal: "A:B"}
  - {at: 9s, partition: [H]}
  - {at: 10s, rejoin: [H]}
  - {at: 11s, disconnect: late}
  - {at: 12s, expect: {released: [late]}}
expect:
  audit.violations: 0
  recovery.restored: [">= 1", "< 100"]
