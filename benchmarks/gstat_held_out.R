# For each split in a folder: the held-out mean squared error of the model whose fit is closest, and then of each of
# gstat's spherical, exponential and Gaussian fits. Large surveys are fitted on a sample, and use their 48 nearest points.
suppressMessages({library(gstat); library(sp)})
for (path in Sys.glob(file.path(commandArgs(trailingOnly = TRUE)[1], "*.csv"))) {
  rows <- read.csv(path, header = FALSE)
  names(rows) <- c("value", "known", "x", "y", "z")[seq_len(ncol(rows))]
  axes <- names(rows)[-(1:2)]
  place <- reformulate(axes)
  held <- rows[rows$known == 0, ]
  known <- aggregate(reformulate(axes, "value"), rows[rows$known == 1, ], mean)  # gstat cannot take repeated sites
  set.seed(1)
  empirical <- variogram(value ~ 1, place, known[sample(nrow(known), min(nrow(known), 8000)), ])
  results <- sapply(c("Sph", "Exp", "Gau"), function(name) tryCatch({
    model <- suppressWarnings(fit.variogram(empirical, vgm(name)))
    found <- krige(value ~ 1, place, known, held, model, nmax = if (nrow(known) > 1000) 48 else Inf, debug.level = 0)
    c(attr(model, "SSErr"), mean((found$var1.pred - held$value)^2))
  }, error = function(problem) c(NA, NA)))
  closest <- which.min(ifelse(is.na(results[2, ]), Inf, results[1, ]))
  cat("\nMSE", basename(path), results[2, closest], results[2, ], "\n")
}
