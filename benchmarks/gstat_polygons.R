# Block kriging of rectangles, each cut into 40 by 40 nodes. It prints each one's mean and standard error.
suppressMessages({library(gstat); library(sp)})
arguments <- commandArgs(trailingOnly = TRUE)
known <- setNames(read.csv(arguments[1], header = FALSE), c("x", "y", "value"))
boxes <- setNames(read.csv(arguments[2], header = FALSE), c("x", "y", "width", "height"))
nodes <- expand.grid(x = (1:40 - 20.5) / 40, y = (1:40 - 20.5) / 40)
for (row in seq_len(nrow(boxes))) {
  block <- data.frame(x = nodes$x * boxes$width[row], y = nodes$y * boxes$height[row])
  found <- krige(value ~ 1, ~ x + y, known, boxes[row, 1:2], vgm(1, "Exp", 200 / 3, 0.05), block = block, debug.level = 0)
  cat(found$var1.pred, sqrt(found$var1.var), "\n")
}
