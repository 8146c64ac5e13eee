"""Fields over a site, in bare arrays: sums of plumes under the worst wind, grids and contours."""
