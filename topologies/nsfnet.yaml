# NSFNET, 14 nodes and 21 links. The lengths are those of Chen and others, "DeepRMSA", as published in
# optical-rl-gym (MIT), without its Lincoln-Atlanta link. Sites are from Net2Plan (BSD 2-Clause). See NOTICE.md.
version: 1
name: nsfnet
nodes:
  - {id: Seattle, lon: -122.29, lat: 47.66}
  - {id: PaloAlto, lon: -122.16, lat: 37.44}
  - {id: SanDiego, lon: -117.24, lat: 32.89}
  - {id: SaltLakeCity, lon: -111.84, lat: 40.77}
  - {id: Boulder, lon: -105.27, lat: 39.98}
  - {id: Houston, lon: -95.36, lat: 29.76}
  - {id: Lincoln, lon: -96.70, lat: 40.82}
  - {id: Urbana, lon: -88.23, lat: 40.11}
  - {id: Pittsburgh, lon: -80.00, lat: 40.44}
  - {id: Atlanta, lon: -84.38, lat: 33.75}
  - {id: AnnArbor, lon: -83.71, lat: 42.29}
  - {id: Ithaca, lon: -76.48, lat: 42.44}
  - {id: Princeton, lon: -74.65, lat: 40.35}
  - {id: CollegePark, lon: -76.94, lat: 38.99}
links:
  - {a: Seattle, b: PaloAlto, km: 1050}
  - {a: Seattle, b: SanDiego, km: 1500}
  - {a: Seattle, b: Urbana, km: 2400}
  - {a: PaloAlto, b: SanDiego, km: 600}
  - {a: PaloAlto, b: SaltLakeCity, km: 750}
  - {a: SanDiego, b: Houston, km: 1800}
  - {a: SaltLakeCity, b: Boulder, km: 600}
  - {a: SaltLakeCity, b: AnnArbor, km: 1950}
  - {a: Boulder, b: Houston, km: 1200}
  - {a: Boulder, b: Lincoln, km: 600}
  - {a: Houston, b: Atlanta, km: 1050}
  - {a: Houston, b: CollegePark, km: 1800}
  - {a: Lincoln, b: Urbana, km: 750}
  - {a: Urbana, b: Pittsburgh, km: 750}
  - {a: Pittsburgh, b: Atlanta, km: 750}
  - {a: Pittsburgh, b: Ithaca, km: 300}
  - {a: Pittsburgh, b: Princeton, km: 300}
  - {a: AnnArbor, b: Ithaca, km: 600}
  - {a: AnnArbor, b: Princeton, km: 750}
  - {a: Ithaca, b: CollegePark, km: 300}
  - {a: Princeton, b: CollegePark, km: 150}
