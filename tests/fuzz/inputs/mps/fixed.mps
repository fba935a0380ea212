NAME          SEED
ROWS
 N  COST
 L  ROW A
COLUMNS
    COL X     COST               1.0   ROW A              2.0
RHS
    RHS       ROW A              3.0
BOUNDS
 BV BND       COL X
ENDATA
