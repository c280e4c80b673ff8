-- A row for each set, time and measure.
SELECT pool AS set_id, * EXCEPT (pooled, pool)
FROM pool_projections
WHERE NOT pooled
ORDER BY set_id, year, measure
