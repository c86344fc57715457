\ dioph: variable x(1,_2) x[1,%202]
\ dioph: range band band_up
\Problem name: ranked
Minimize multi-objectives
 first: Priority=2 Weight=1 AbsTol=0 RelTol=0
   x(1,_2) + 1/3 y
 second: Priority=1 Weight=-1 AbsTol=0 RelTol=0
   z + 7
Subject To
 band: x(1,_2) + y + z >= 3
 band_up: x(1,_2) + y + z <= 9
 -2 <= y - z <= 4
Bounds
 -inf <= z <= 100000000000000000000000
General
 x(1,_2) y z
End
