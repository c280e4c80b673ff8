-- The overshoot of each pool in which someone was treated: the highest ratio of mean monitored_eggs, at a time
-- after every village's last round, to that of year 0. A pool with a round still to come has none.
--
-- Each time's ratio has a standard error on the log scale, by the delta method, which pairs each
-- cluster (see pool_chances) with its own year 0. The highest of many noisy ratios is too high, so
-- the lower bound is the highest of their lower bounds, with the 2.5% chance of error split between
-- the times (Bonferroni). The upper bound needs no such allowance. Sums are of decimals, which give
-- the same result in any order.
WITH clusters AS (
  SELECT /*+ BROADCAST(pools) */
    pooled, pool, if(pooled, set_id, replicate) AS cluster, year,
    coalesce(sum(cast(monitored_eggs AS DECIMAL(27, 12))), 0) AS eggs,
    count(monitored_eggs) AS villages
  FROM by_year JOIN pools USING (set_id)
  GROUP BY ALL
),
shares AS (
  SELECT
    pooled, pool, cluster, year,
    try_divide(double(sum(eggs) OVER time), sum(villages) OVER time) AS mean,
    -- How far the cluster moves the logarithm of the mean.
    try_divide(double(eggs), double(sum(eggs) OVER time))
      - try_divide(villages, sum(villages) OVER time) AS pull
  FROM clusters
  WINDOW time AS (PARTITION BY pooled, pool, year)
),
paired AS (
  SELECT
    pooled, pool, year,
    try_divide(mean, first(mean) OVER course) AS ratio,
    coalesce(pull - first(pull) OVER course, 0) AS pull
  FROM shares
  WINDOW course AS (PARTITION BY pooled, pool, cluster ORDER BY year)
),
ratios AS (
  SELECT
    pooled, pool, year,
    max(ratio) AS ratio,
    count(*) - 1 AS freedom,
    48 * pow(count(*) - 1.5D, 2) AS b,
    sqrt(try_divide(double(sum(cast(pull * pull AS DECIMAL(18, 16)))) * count(*), count(*) - 1))
      AS error,
    sqrt(-2 * ln(0.025D / count(*) OVER (PARTITION BY pooled, pool))) AS w
  FROM paired JOIN (
    SELECT pooled, pool, last_round_year FROM pool_chances WHERE unfinished_villages = 0
  ) USING (pooled, pool)
  WHERE year > last_round_year AND ratio IS NOT NULL
  GROUP BY pooled, pool, year
),
margins AS (
  SELECT
    *,
    -- Normal quantiles (Abramowitz and Stegun 26.2.23), turned into Student's by the leading terms of
    -- Hill's series (1970, Algorithm 396). Under 5 clusters get none.
    transform(
      array(
        w - (2.515517D + w * (0.802853D + w * 0.010328D))
          / (1 + w * (1.432788D + w * (0.189269D + w * 0.001308D))),
        1.959964D),
      z -> if(freedom < 4, NULL, error * sqrt(freedom * expm1(pow(z * (1 + (
        (((0.4D * z * z + 6.3D) * z * z + 36) * z * z + 94.5D) / (b + 100 + 0.8D * pow(z, 4))
          - z * z - 3) / b), 2) / (freedom - 0.5D))))) AS margin
  FROM ratios
)
SELECT
  pooled, pool,
  max(ratio) AS overshoot,
  max(ratio * exp(-margin[0])) AS overshoot_low,
  max(ratio * exp(margin[1])) AS overshoot_high,
  min(struct(-ratio, year)).year AS overshoot_year
FROM margins
GROUP BY pooled, pool
