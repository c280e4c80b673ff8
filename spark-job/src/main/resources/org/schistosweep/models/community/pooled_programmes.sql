-- Each combination's verdicts, over all the draws of a posterior.
SELECT pool AS combination, * EXCEPT (pooled, pool)
FROM pool_programmes
WHERE pooled
ORDER BY combination
