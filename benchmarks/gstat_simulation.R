# Sequential Gaussian simulation with 32 neighbours, to 300 by 300 cells. It prints its seconds.
suppressMessages({library(gstat); library(sp)})
arguments <- commandArgs(trailingOnly = TRUE)
known <- setNames(read.csv(arguments[1], header = FALSE), c("x", "y", "value"))
cells <- expand.grid(x = (1:300 - 0.5) / 0.3, y = (1:300 - 0.5) / 0.3)
cat(system.time(krige(value ~ 1, ~ x + y, known, cells, vgm(1, "Exp", 200 / 3, 0.05), nmax = 32,
                      nsim = as.integer(arguments[2]), debug.level = 0))[["elapsed"]])
