* Fixed MPS: names with spaces, blank names, comments and a range.
NAME          TWO CROPS
ROWS
 N  COST      $ to be least
 G  MIN LOAD
 E  BLEND 1
COLUMNS
    CROP A    COST               1.5   MIN LOAD            1.
              BLEND 1             2.
    CROP B    COST               2.5   MIN LOAD            1.
              BLEND 1            -1.   $ a surplus
RHS
              MIN LOAD           10.   BLEND 1             3.
RANGES
    RNG       BLEND 1            -2.
BOUNDS
 UP BND 1     CROP A              8.
ENDATA
