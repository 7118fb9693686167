# Prints a line for each figure: its name and its values. The argument is the path of samples.gpkg.
suppressMessages({
  library(sf)
  library(spatstat)
})
set.seed(1)
layer <- function(name) st_read(commandArgs(TRUE), name, quiet = TRUE)
give <- function(name, values) cat(name, sprintf("%.17g", as.numeric(values)), "\n")
pattern <- function(places, area) as.ppp(st_coordinates(places), as.owin(st_geometry(area)))

towns <- layer("iowa_towns")
iowa <- pattern(towns, layer("iowa"))
give("distances", nndist(iowa, k = 1:3))
give("d_star", clarkevans(iowa, correction = "none"))
simulated <- runifpoint(npoints(iowa), Window(iowa), nsim = 999)
give("d_star_adj", mean(nndist(iowa)) / mean(sapply(simulated, function(each) mean(nndist(each)))))
classes <- lapply(c(1000, 2500, 5000, 10000), function(least) iowa[towns$population >= least])
give("classes", sapply(classes, clarkevans, correction = "none"))
give("p_classic", clarkevans.test(classes[[4]], correction = "none")$p.value)
smaller <- which(towns$population < max(towns$population))
give("big_dist", sapply(smaller, function(i) nncross(iowa[i], iowa[towns$population > towns$population[i]])$dist))
give("triangles", sort(tile.areas(delaunay(ppp(iowa$x, iowa$y, window = Frame(iowa)))))) # Else they are clipped.
give("cells", tile.areas(dirichlet(iowa)))

businesses <- layer("helsinki_businesses")
helsinki <- layer("helsinki")
restaurants <- pattern(businesses[businesses$category == "restaurant", ], helsinki)
grid <- st_make_grid(helsinki, cellsize = 100)
grid <- grid[lengths(st_within(grid, helsinki)) > 0]
quadrats <- tess(tiles = lapply(grid, as.owin))
counted <- suppressWarnings(quadrat.test(restaurants[Window(quadrats)], tess = quadrats)) # Its p-value is not used.
counts <- as.numeric(counted$observed)
give("counts", counts)
give("vmr", counted$statistic / counted$parameter)
negbin <- MASS::glm.nb(counts ~ 1)
give("negbin", c(negbin$theta, logLik(negbin), AIC(negbin)))

geary <- function(values, polygons) {
  test <- spdep::geary.test(values, spdep::nb2listw(spdep::poly2nb(polygons, queen = FALSE), style = "B"))
  c(test$estimate[1], test$statistic)
}
give("grid_geary", geary(counts, grid))
counties <- layer("iowa_counties")
give("county_geary", geary(counties$town_pop, counties))

# ade4 squares and halves the distances.
roots <- sqrt(2 * dist(st_coordinates(towns)))
give("gvar", ade4::divc(data.frame(towns$population), roots)[[1]])
corners <- st_coordinates(towns)[chull(st_coordinates(towns)), ]
give("gvar_max", ade4::divcmax(sqrt(2 * dist(corners / 1e5)), epsilon = 1e-12)$value * 1e5)
distributions <- data.frame(people = towns$population, towns = 1, large = as.numeric(towns$population >= 5000))
give("delta", ade4::disc(distributions, roots)^2)
give("apportioned", ade4::apqe(distributions, roots)$results[[1]])
