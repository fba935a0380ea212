\ a comment
Maximize
 obj: 2 x + 3.5 y - z + [ x ^ 2 + 2 x * y ] / 2 + 4
Subject To
 a: x + 2 y <= 1e1
 b: -3 <= x - z <= 8
 c: w = 1 -> x + y >= 2
Bounds
 z free
 -inf <= y <= 4
General
 x
Binary
 w
Semi-continuous
 y
SOS
 s: S1 :: x:1 y:2
End
