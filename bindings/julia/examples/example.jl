using Dioph

println(compress([big(10)^40, big(10)^40 + 1, 1 // 3], L1(3); method = :shortest))

model = Model()
foreach(_ -> add_variable!(model; lower = 0), 1:3)
add_row!(model, [6, 10, 15]; lower = big(10)^30 + 1, upper = big(10)^30 + 1)
add_objective!(model, [1, 1, 1])
best = solve(model; time_limit = 60)
println(best.status, " ", only(best.objectives))
