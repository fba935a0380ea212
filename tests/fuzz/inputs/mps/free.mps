NAME seed
OBJSENSE
 MAX
ROWS
 N cost
 L a
 G b
 E c
 N spare
COLUMNS
 M1 'MARKER' 'INTORG'
 x cost 1 a 2
 x b -1e1
 M2 'MARKER' 'INTEND'
 y c 1 a .5
 z cost 3 c 1
RHS
 rhs cost 4 a 9
RANGES
 rng c -2
BOUNDS
 UP bnd x 4
 FR bnd y
 SC bnd z 7
SOS
 S1 SOS s 1
 y 1
QUADOBJ
 x x 2
ENDATA
