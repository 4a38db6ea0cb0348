# The standard case by gstat's 32 nearest points. Arguments: x, y and z as raw doubles, and where to write the grid.
suppressMessages({library(gstat); library(sp)})
paths <- commandArgs(trailingOnly = TRUE)
rows <- matrix(readBin(paths[1], "double", file.size(paths[1]) / 8), ncol = 3, byrow = TRUE)
points <- data.frame(x = rows[, 1], y = rows[, 2], z = rows[, 3])
cells <- expand.grid(x = 1:1000 - 0.5, y = 1:1000 - 0.5)
kriged <- krige(z ~ 1, ~x + y, points, cells, vgm(1, "Exp", 200 / 3, 0.05), nmax = 32, debug.level = 0)
writeBin(kriged$var1.pred, paths[2])
