# The European Optical Network, 18 nodes and 33 links, from Net2Plan (BSD 2-Clause). See NOTICE.md.
# Five of the source's lengths do not fit the map. Those links have no km here, so they take the great circle.
version: 1
name: eon
nodes:
  - {id: Vienna, lon: 16.37, lat: 48.21}
  - {id: Brussels, lon: 4.35, lat: 50.85}
  - {id: Copenhagen, lon: 12.57, lat: 55.72}
  - {id: Paris, lon: 2.34, lat: 48.87}
  - {id: Berlin, lon: 13.42, lat: 52.52}
  - {id: Athens, lon: 23.72, lat: 37.97}
  - {id: Dublin, lon: -6.26, lat: 53.34}
  - {id: Rome, lon: 12.50, lat: 41.90}
  - {id: Luxembourg, lon: 6.13, lat: 49.61}
  - {id: Amsterdam, lon: 4.89, lat: 52.37}
  - {id: Oslo, lon: 10.76, lat: 59.95}
  - {id: Lisbon, lon: -9.18, lat: 38.70}
  - {id: Madrid, lon: -3.72, lat: 40.38}
  - {id: Stockholm, lon: 18.07, lat: 59.35}
  - {id: Zurich, lon: 8.55, lat: 47.37}
  - {id: London, lon: -0.13, lat: 51.51}
  - {id: Zagreb, lon: 15.99, lat: 45.82}
  - {id: Prague, lon: 14.42, lat: 50.08}
links:
  - {a: Vienna, b: Berlin, km: 523.6}
  - {a: Vienna, b: Zagreb, km: 320}
  - {a: Brussels, b: Paris, km: 261.2}
  - {a: Brussels, b: Luxembourg}  # the source has 115.8 km
  - {a: Brussels, b: Amsterdam, km: 205}
  - {a: Brussels, b: Zurich, km: 488.7}
  - {a: Brussels, b: London, km: 380}
  - {a: Copenhagen, b: Amsterdam, km: 730}
  - {a: Copenhagen, b: Oslo, km: 550}
  - {a: Copenhagen, b: Stockholm, km: 561}
  - {a: Paris, b: Dublin, km: 857}
  - {a: Paris, b: Rome, km: 1102}
  - {a: Paris, b: Madrid, km: 1100}
  - {a: Paris, b: Zurich}  # the source has 3029 km
  - {a: Paris, b: London, km: 484}
  - {a: Berlin, b: Rome}  # the source has 735.1 km
  - {a: Berlin, b: Amsterdam, km: 680}
  - {a: Berlin, b: London, km: 934.3}
  - {a: Berlin, b: Prague, km: 379}
  - {a: Athens, b: Rome, km: 1052}
  - {a: Athens, b: Zagreb, km: 1073}
  - {a: Dublin, b: London, km: 570}
  - {a: Rome, b: Zagreb, km: 590}
  - {a: Rome, b: Prague, km: 1200}
  - {a: Luxembourg, b: Prague}  # the source has 371.2 km
  - {a: Amsterdam, b: London, km: 401}
  - {a: Amsterdam, b: Prague, km: 714.5}
  - {a: Oslo, b: Stockholm, km: 418.8}
  - {a: Oslo, b: London, km: 1154}
  - {a: Lisbon, b: Madrid, km: 583}
  - {a: Lisbon, b: London, km: 1597}
  - {a: Stockholm, b: Zurich}  # the source has 811 km
  - {a: Zurich, b: Prague, km: 530.4}
