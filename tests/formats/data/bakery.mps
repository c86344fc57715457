* The model of bakery.lp in free MPS.
NAME
OBJSENSE
 MAX
ROWS
 N profit
 L flour
 L hours
 G mix
 E left
COLUMNS
 m1 'MARKER' 'INTORG'
 rolls profit 3 flour 2
 rolls hours 1 mix 1
 rolls left -0.1
 crème profit 2.5 flour 1.5
 crème hours 3 mix -2
 m2 'MARKER' 'INTEND'
 waste profit -0.125 left 1
 oven profit 40 hours -1000
RHS
 rhs flour 1200.5 mix -10
 rhs left -4
BOUNDS
 LO bnd rolls 5
 UP bnd rolls 400
 PL bnd crème
 FR bnd waste
 BV bnd oven
ENDATA
