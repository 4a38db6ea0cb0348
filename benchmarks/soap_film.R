# mgcv's soap film for each fold. Usage: Rscript soap_film.R points.csv boundary.csv predictions.csv
suppressMessages(library(mgcv))
files <- commandArgs(trailingOnly = TRUE)
points <- read.csv(files[1], header = FALSE, col.names = c("x", "y", "z", "fold"))
shore <- list(as.list(read.csv(files[2], header = FALSE, col.names = c("x", "y"))))
knots <- expand.grid(x = seq(min(points$x), max(points$x), length = 14), y = seq(min(points$y), max(points$y), length = 14))
# A knot too close to the shore is an error.
dense <- lapply(shore[[1]], function(along) approx(along, n = 5000)$y)
clear <- apply(knots, 1, function(knot) min((dense$x - knot[1])^2 + (dense$y - knot[2])^2)) > 5^2
knots <- knots[clear & with(knots, inSide(shore, x, y)), ]
found <- rep(NA, nrow(points))
for (fold in unique(points$fold)) {
  held <- points$fold == fold
  film <- gam(z ~ s(x, y, k = 40, bs = "so", xt = list(bnd = shore)), data = points[!held, ], knots = knots, method = "REML")
  found[held] <- predict(film, points[held, ])
}
write(found, files[3], ncolumns = 1)
