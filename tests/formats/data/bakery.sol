# Status = optimal
# Objective value = 3471/2
rolls 400
crème 200
waste 36
oven 1
