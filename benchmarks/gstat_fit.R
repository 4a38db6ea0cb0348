# For each survey in a folder: the held-out RMSE with the best of gstat's three fitted models, or NA if that fails.
suppressMessages({library(gstat); library(sp)})
for (path in Sys.glob(file.path(commandArgs(trailingOnly = TRUE)[1], "*.csv"))) {
  survey <- read.csv(path)
  known <- survey[survey$known == 1, ]
  held <- survey[survey$known == 0, ]
  error <- tryCatch({
    model <- suppressWarnings(fit.variogram(variogram(z ~ 1, ~x + y, known), vgm(c("Sph", "Exp", "Gau"))))
    sqrt(mean((krige(z ~ 1, ~x + y, known, held, model, debug.level = 0)$var1.pred - held$z)^2))
  }, error = function(problem) NA)
  cat("\nRMSE", basename(path), error, "\n")
}
