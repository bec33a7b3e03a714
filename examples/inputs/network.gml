graph [
  label "triangle"
  node [ id 0 label "Oslo" Longitude 10.75 Latitude 59.91 ]
  node [ id 1 label "Bergen" Longitude 5.32 Latitude 60.39 ]
  node [ id 2 label "Trondheim" Longitude 10.40 Latitude 63.43 ]
  edge [ source 0 target 1 length 463 ]
  edge [ source 0 target 2 length 495 ]
  edge [ source 1 target 2 length 700 ]
]
