"""Writes a market split model in LP format. Usage: market_split.py M SEED

It has M equalities in 10 (M - 1) zero-one variables, with coefficients from 0 to 99 and half of each row's sum as
its side, as Cornuejols and Dawande proposed. No solution is planted, so there may be none.
"""

import random
import sys

rows, seed = map(int, sys.argv[1:])
rng = random.Random(seed)
names = [f"x{j}" for j in range(10 * (rows - 1))]
print("Minimize\nSubject To")
for _ in range(rows):
    coefficients = [rng.randrange(100) for _ in names]
    terms = " + ".join(f"{a} {name}" for a, name in zip(coefficients, names, strict=True))
    print(f" {terms} = {sum(coefficients) // 2}")
print("Binary\n " + " ".join(names) + "\nEnd")
