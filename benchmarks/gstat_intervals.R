# For each split in a folder: the mean and the standard error of the model whose fit is closest, among gstat's spherical,
# exponential and Gaussian ones. Large surveys are fitted on a sample, and use their 48 nearest points.
suppressMessages({library(gstat); library(sp)})
for (path in Sys.glob(file.path(commandArgs(trailingOnly = TRUE)[1], "*.csv"))) try({
  rows <- read.csv(path, header = FALSE)
  names(rows) <- c("value", "known", "x", "y", "z")[seq_len(ncol(rows))]
  axes <- names(rows)[-(1:2)]
  known <- aggregate(reformulate(axes, "value"), rows[rows$known == 1, ], mean)  # gstat cannot take repeated sites
  set.seed(1)
  empirical <- variogram(value ~ 1, reformulate(axes), known[sample(nrow(known), min(nrow(known), 8000)), ])
  model <- suppressWarnings(fit.variogram(empirical, vgm(c("Sph", "Exp", "Gau"))))
  found <- krige(value ~ 1, reformulate(axes), known, rows[rows$known == 0, ], model,
                 nmax = if (nrow(known) > 1000) 48 else Inf, debug.level = 0)
  write.table(cbind(found$var1.pred, sqrt(pmax(found$var1.var, 0))), sub("csv$", "gstat", path),
              sep = ",", row.names = FALSE, col.names = FALSE)
})
