# The same eight demands under each of the four schemes, so that one report compares capacity and recovery time.
# Each fills a wavelength and takes its shortest route. The first three cross the link that is cut. The others give
# shared backups something to share with. Add --recovery-level lightpath to compare the two levels.
version: 1
topology: nsfnet
settings: {wavelengths: 64, transceivers: unlimited, policy: sp}
connections:
  - {id: none-1, source: Lincoln, target: Pittsburgh, rate: 16, protection: none}
  - {id: none-2, source: Urbana, target: Ithaca, rate: 16, protection: none}
  - {id: none-3, source: Boulder, target: Princeton, rate: 16, protection: none}
  - {id: none-4, source: Boulder, target: Houston, rate: 16, protection: none}
  - {id: none-5, source: Houston, target: Pittsburgh, rate: 16, protection: none}
  - {id: none-6, source: SaltLakeCity, target: Ithaca, rate: 16, protection: none}
  - {id: none-7, source: Lincoln, target: Houston, rate: 16, protection: none}
  - {id: none-8, source: Boulder, target: Atlanta, rate: 16, protection: none}
  - {id: restore-1, source: Lincoln, target: Pittsburgh, rate: 16, protection: restore}
  - {id: restore-2, source: Urbana, target: Ithaca, rate: 16, protection: restore}
  - {id: restore-3, source: Boulder, target: Princeton, rate: 16, protection: restore}
  - {id: restore-4, source: Boulder, target: Houston, rate: 16, protection: restore}
  - {id: restore-5, source: Houston, target: Pittsburgh, rate: 16, protection: restore}
  - {id: restore-6, source: SaltLakeCity, target: Ithaca, rate: 16, protection: restore}
  - {id: restore-7, source: Lincoln, target: Houston, rate: 16, protection: restore}
  - {id: restore-8, source: Boulder, target: Atlanta, rate: 16, protection: restore}
  - {id: dedicated-1, source: Lincoln, target: Pittsburgh, rate: 16, protection: dedicated}
  - {id: dedicated-2, source: Urbana, target: Ithaca, rate: 16, protection: dedicated}
  - {id: dedicated-3, source: Boulder, target: Princeton, rate: 16, protection: dedicated}
  - {id: dedicated-4, source: Boulder, target: Houston, rate: 16, protection: dedicated}
  - {id: dedicated-5, source: Houston, target: Pittsburgh, rate: 16, protection: dedicated}
  - {id: dedicated-6, source: SaltLakeCity, target: Ithaca, rate: 16, protection: dedicated}
  - {id: dedicated-7, source: Lincoln, target: Houston, rate: 16, protection: dedicated}
  - {id: dedicated-8, source: Boulder, target: Atlanta, rate: 16, protection: dedicated}
  - {id: shared-1, source: Lincoln, target: Pittsburgh, rate: 16, protection: shared}
  - {id: shared-2, source: Urbana, target: Ithaca, rate: 16, protection: shared}
  - {id: shared-3, source: Boulder, target: Princeton, rate: 16, protection: shared}
  - {id: shared-4, source: Boulder, target: Houston, rate: 16, protection: shared}
  - {id: shared-5, source: Houston, target: Pittsburgh, rate: 16, protection: shared}
  - {id: shared-6, source: SaltLakeCity, target: Ithaca, rate: 16, protection: shared}
  - {id: shared-7, source: Lincoln, target: Houston, rate: 16, protection: shared}
  - {id: shared-8, source: Boulder, target: Atlanta, rate: 16, protection: shared}
cuts: ["Urbana:Pittsburgh"]
expect:
  connections.blocked: 0
  by_protection.none.lost: 3
  by_protection.restore.restored: 3
  by_protection.dedicated.restored: 3
  by_protection.shared.restored: 3
  audit.violations: 0
