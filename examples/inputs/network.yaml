# Five cities. Two links leave Oslo in the same duct, so one accident cuts both.
version: 1
name: norway
defaults: {wavelengths: 8, capacity: 16, transceivers: 12}
nodes:
  - {id: Oslo, lon: 10.75, lat: 59.91, conversion: full}
  - {id: Bergen, lon: 5.32, lat: 60.39}
  - {id: Stavanger, lon: 5.73, lat: 58.97}
  - {id: Kristiansand, lon: 8.00, lat: 58.15}
  - {id: Trondheim, lon: 10.40, lat: 63.43}
links:
  - {a: Oslo, b: Bergen, km: 463, srlgs: [oslo-west]}
  - {a: Oslo, b: Kristiansand, srlgs: [oslo-west]}
  - {a: Oslo, b: Trondheim, fibers: 2}
  - {a: Bergen, b: Trondheim}
  - {a: Bergen, b: Stavanger}
  - {a: Stavanger, b: Kristiansand}
