# Cokriging of the first variable in a file of x, y, variable and value; rows of variable 0 are the targets. With "given",
# the model is that of several.py. Otherwise fit.lmc fits it on the primary's structures. It writes means and errors.
suppressMessages({library(gstat); library(sp)})
for (path in commandArgs(trailingOnly = TRUE)) {
  rows <- setNames(read.csv(path, header = FALSE), c("x", "y", "variable", "value"))
  of <- function(number) rows[rows$variable == number, ]
  joined <- function(most) Reduce(function(g, number) {
    set.seed(1)
    own <- of(number)[sample(nrow(of(number)), min(nrow(of(number)), most)), ]
    gstat(g, paste0("v", number), value ~ 1, ~ x + y, own, nmax = if (nrow(rows) > 2000) 32 else Inf)
  }, 1:max(rows$variable), NULL)
  g <- joined(Inf)
  if (grepl("given", path)) {
    g <- gstat(g, "v1", model = vgm(0.6, "Sph", 300, 0.1))
    g <- gstat(g, "v2", model = vgm(12, "Sph", 300, 3))
    g <- gstat(g, c("v1", "v2"), model = vgm(2.4, "Sph", 300, 0.2))
  } else {
    shape <- suppressWarnings(fit.variogram(variogram(value ~ 1, ~ x + y, of(1)), vgm(c("Sph", "Exp"))))
    # A cross-variogram needs shared sites, so the fit has each secondary at the primary's sites alone.
    shared <- Reduce(function(g, number) gstat(g, paste0("v", number), value ~ 1, ~ x + y, merge(of(number), of(1)[1:2])),
                     1:max(rows$variable), NULL)
    g$model <- suppressWarnings(fit.lmc(variogram(shared), shared, shape, correct.diagonal = 1.01))$model
  }
  found <- predict(g, of(0)[1:2], debug.level = 0)
  write.table(cbind(found$v1.pred, sqrt(pmax(found$v1.var, 0))), sub("csv$", "gstat", path), sep = ",",
              row.names = FALSE, col.names = FALSE)
}
