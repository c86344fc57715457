\ Can stamps of these five values make up exactly this amount, and how few are needed?
\ The amount is past what a double holds exactly.
Minimize
 stamps: a + b + c + d + e
Subject To
 amount: 700000031 a + 700000043 b + 1400000081 c + 2100000107 d + 3500000177 e = 987654322098765432
General
 a b c d e
End
