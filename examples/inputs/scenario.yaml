version: 1
topology: nsfnet
seed: 1
settings: {runtime: virtual, wavelengths: 8, policy: sp, switch_time: 5ms}
connections:
  - {id: video, source: Seattle, target: Ithaca, rate: 4}
traffic: {load: 50, holding: 2s, duration: 10s}
events:
  - {at: 4s, cut: "Seattle:Urbana"}
  - {at: 5s, expect: {up: [video]}}
  - {at: 6s, repair: "Seattle:Urbana"}
  - {at: 8s, disconnect: video}
expect:
  audit.violations: 0
  latency_ms.setup.p99: "<= 500"
