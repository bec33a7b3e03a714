# 100 Erlang of Poisson traffic on NSFNET, with a link out for three seconds.
version: 1
topology: nsfnet
seed: 7
settings: {runtime: virtual, wavelengths: 8}
traffic: {load: 100, holding: 2s, duration: 12s}
events:
  - {at: 6s, cut: "Urbana:Pittsburgh"}
  - {at: 9s, repair: "Urbana:Pittsburgh"}
expect:
  recovery.affected: "> 0"
  audit.violations: 0
