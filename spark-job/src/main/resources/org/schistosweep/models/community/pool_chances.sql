-- A row for each pool, from its villages' outcomes.
--
-- A survey of nobody is not judged. So a village counts towards the chance of the goal only if one of
-- its yearly surveys had somebody, and towards that of the goal at the end only if its last did.
--
-- A cluster is what is independent of the rest: a village, or in a pooled row a draw with all its
-- villages. chances holds the three chances, each with its 95% interval by Wilson's score method.
-- The interval takes the number of independent villages that would vary as much as the clusters do,
-- kept between the numbers of clusters and of villages. z2 is 1.96 squared over that number.
WITH surveys AS (
  -- Only the villages with a survey of nobody, or one that ended treatment.
  SELECT /*+ BROADCAST(pools) */
    set_id, replicate,
    count_if(monitored_heavy IS NULL) AS empty,
    count_if(monitored_prevalence < stop_below) AS stops
  FROM by_year JOIN pools USING (set_id)
  WHERE NOT pooled AND year = floor(year)
    AND (monitored_heavy IS NULL OR monitored_prevalence < stop_below)
  GROUP BY set_id, replicate
),
clusters AS (
  SELECT /*+ BROADCAST(pools) */
    pooled, pool,
    count(*) AS villages,
    count_if(coalesce(empty, 0) <= :output_years) AS judged,
    count(final_prevalence) AS judged_at_end,
    count_if(goal_reached) AS reached,
    count_if(goal_at_end) AS at_end,
    count_if(eliminated) AS eliminated,
    count_if(capped) AS capped,
    count_if(rounds_given < rounds AND coalesce(stops, 0) = 0) AS unfinished,
    sum(coalesce(empty, 0)) AS empty,
    collect_list(years_to_goal) AS years,
    sum(doses) AS doses,
    sum(least(rounds_given, rounds)) AS rounds,
    max(last_round_year) FILTER (WHERE doses > 0) AS last_round_year
  FROM outcomes LEFT JOIN surveys USING (set_id, replicate) JOIN pools USING (set_id)
  GROUP BY pooled, pool, if(pooled, set_id, replicate)
),
totals AS (
  SELECT
    pooled, pool,
    sum(villages) AS villages,
    -- Over the k clusters with a village that counts: sums of the hits h, the villages n, and products.
    array(
      struct(count_if(judged > 0) AS k, double(sum(reached)) AS h, double(sum(judged)) AS n,
        sum(reached * reached) AS hh, sum(reached * judged) AS hn, sum(judged * judged) AS nn),
      struct(count_if(judged_at_end > 0) AS k, double(sum(at_end)) AS h, double(sum(judged_at_end)) AS n,
        sum(at_end * at_end) AS hh, sum(at_end * judged_at_end) AS hn, sum(judged_at_end * judged_at_end) AS nn),
      struct(count(*) AS k, double(sum(eliminated)) AS h, double(sum(villages)) AS n,
        sum(eliminated * eliminated) AS hh, sum(eliminated * villages) AS hn, sum(villages * villages) AS nn))
      AS counts,
    -- A village that never reaches the goal counts as the slowest, so the median may not exist.
    try_element_at(sort_array(flatten(collect_list(years))), greatest(1, int(ceil(sum(judged) / 2))))
      AS median_years_to_goal,
    sum(doses) / sum(villages) AS mean_doses,
    sum(rounds) / sum(villages) AS mean_rounds,
    max(last_round_year) AS last_round_year,
    sum(capped) AS capped_villages,
    sum(unfinished) AS unfinished_villages,
    sum(empty) AS empty_surveys,
    sum(judged) AS judged_villages,
    sum(judged_at_end) AS judged_villages_at_end
  FROM clusters
  GROUP BY pooled, pool
)
SELECT
  * EXCEPT (counts),
  transform(
    transform(counts, c -> if(c.n = 0, NULL, struct(
      c.h / c.n AS p,
      3.841458820694124D / least(c.n, greatest(c.k,
        c.h * (c.n - c.h) * (c.k - 1)
          / greatest(1e-9, double(c.k) * c.hh - c.k * c.h * (2 * c.n * c.hn - c.h * c.nn) / (c.n * c.n))))
        AS z2))),
    c -> transform(array(0, -1, 1), side ->
      -- The lower bound of 0 and the upper bound of 1 are exact, free of rounding.
      if(side = 0 OR c.p = (1 + side) / 2, c.p,
        (c.p + c.z2 / 2 + side * sqrt(c.z2 * (c.p * (1 - c.p) + c.z2 / 4))) / (1 + c.z2))))
    AS chances
FROM totals
