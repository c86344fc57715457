from fractions import Fraction

import dioph

print(dioph.compress([10**40, 10**40 + 1, Fraction(1, 3)], dioph.L1(3), "shortest"))

coins = dioph.LinearConstraint([[6, 10, 15]], 10**30 + 1, 10**30 + 1)
result = dioph.milp([1, 1, 1], integrality=1, constraints=coins, time_limit=60)
print(result.status, result.fun)
