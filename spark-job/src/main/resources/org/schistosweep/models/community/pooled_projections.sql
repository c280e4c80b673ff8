-- A row for each combination, time and measure, over all the draws of a posterior.
SELECT pool AS combination, * EXCEPT (pooled, pool)
FROM pool_projections
WHERE pooled
ORDER BY combination, year, measure
