"""From load tests to coefficients and partial factors."""
