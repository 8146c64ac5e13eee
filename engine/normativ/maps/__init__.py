"""What was found on a grid, as a map, a table of nodes, or contours for GIS and CAD."""
