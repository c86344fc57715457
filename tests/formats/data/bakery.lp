\ What to bake: a small model with every section.
Maximize
 profit: 3 rolls + 2.5 crème - 0.125 waste + 40 oven
Subject To
 flour: 2 rolls + 1.5 crème <= 1200.5
 hours: rolls + 3 crème - 1000 oven <= 0
 mix: rolls - 2 crème >= -10
 left: waste - 0.1 rolls = -4
Bounds
 5 <= rolls <= 400
 waste free
General
 rolls crème
Binary
 oven
End
