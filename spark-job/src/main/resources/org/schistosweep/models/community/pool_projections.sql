-- A row for each pool, time and measure. The values are sorted before they are summed, so that the
-- mean has the same bits on any number of cores. Quantiles are interpolated, as R's are by default.
WITH lists AS (
  SELECT /*+ BROADCAST(pools) */
    pooled, pool, year,
    collect_list(reservoir) AS reservoir,
    collect_list(double(doses)) AS doses,
    collect_list(mean_worms) AS mean_worms,
    collect_list(mean_eggs) AS mean_eggs,
    collect_list(prevalence) AS prevalence,
    collect_list(monitored_prevalence) AS monitored_prevalence,
    collect_list(monitored_heavy) AS monitored_heavy,
    collect_list(monitored_eggs) AS monitored_eggs,
    collect_list(monitored_a1) AS monitored_a1,
    collect_list(monitored_a2) AS monitored_a2
  FROM by_year JOIN pools USING (set_id)
  GROUP BY pooled, pool, year
),
sorted AS (
  SELECT pooled, pool, year, measure, size(list) AS villages, sort_array(list) AS x
  FROM lists UNPIVOT (list FOR measure IN (
    reservoir, doses, mean_worms, mean_eggs, prevalence,
    monitored_prevalence, monitored_heavy, monitored_eggs, monitored_a1, monitored_a2))
)
SELECT pooled, pool, year, measure, villages, mean,
  q[0] AS q025, q[1] AS q25, q[2] AS median, q[3] AS q75, q[4] AS q975
FROM (
  SELECT
    pooled, pool, year, measure, villages,
    try_divide(aggregate(x, 0D, (total, value) -> total + value), villages) AS mean,
    transform(
      transform(array(0.025D, 0.25D, 0.5D, 0.75D, 0.975D), p -> p * (villages - 1)),
      at -> get(x, int(at)) + (at - int(at)) * (get(x, int(ceil(at))) - get(x, int(at)))) AS q
  FROM sorted
)
