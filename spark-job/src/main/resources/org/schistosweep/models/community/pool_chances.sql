-- A row for each pool, from its villages' outcomes.
--
-- A cluster is what is independent of the rest: a village, or in a pooled row a draw with all its
-- villages. chances holds the three chances, each with its 95% interval by Wilson's score method.
-- The interval takes the number of independent villages that would vary as much as the clusters do,
-- kept between the numbers of clusters and of villages. z2 is 1.96 squared over that number.
WITH clusters AS (
  SELECT /*+ BROADCAST(pools) */
    pooled, pool,
    count(*) AS villages,
    count_if(goal_reached) AS reached,
    count_if(goal_at_end) AS at_end,
    count_if(eliminated) AS eliminated,
    count_if(capped) AS capped,
    collect_list(years_to_goal) AS years,
    sum(doses) AS doses,
    sum(rounds_given) AS rounds,
    max(last_round_year) FILTER (WHERE doses > 0) AS last_round_year
  FROM outcomes JOIN pools USING (set_id)
  GROUP BY pooled, pool, if(pooled, set_id, replicate)
),
totals AS (
  SELECT
    pooled, pool,
    count(*) AS clusters,
    sum(villages) AS villages,
    array(
      struct(sum(reached) AS hits, sum(reached * reached) AS squares),
      struct(sum(at_end) AS hits, sum(at_end * at_end) AS squares),
      struct(sum(eliminated) AS hits, sum(eliminated * eliminated) AS squares)) AS counts,
    -- A village that never reaches the goal counts as the slowest, so the median may not exist.
    try_element_at(sort_array(flatten(collect_list(years))), int(ceil(sum(villages) / 2)))
      AS median_years_to_goal,
    sum(doses) / sum(villages) AS mean_doses,
    sum(rounds) / sum(villages) AS mean_rounds,
    max(last_round_year) AS last_round_year,
    sum(capped) AS capped_villages
  FROM clusters
  GROUP BY pooled, pool
)
SELECT
  * EXCEPT (clusters, counts),
  transform(
    transform(counts, c -> struct(
      c.hits / villages AS p,
      3.841458820694124D / least(villages, greatest(clusters,
        double(c.hits) * (villages - c.hits) * (clusters - 1)
          / greatest(1e-9, double(c.squares) * clusters - double(c.hits) * c.hits))) AS z2)),
    c -> transform(array(0, -1, 1), side ->
      -- The lower bound of 0 and the upper bound of 1 are exact, free of rounding.
      if(side = 0 OR c.p = (1 + side) / 2, c.p,
        (c.p + c.z2 / 2 + side * sqrt(c.z2 * (c.p * (1 - c.p) + c.z2 / 4))) / (1 + c.z2))))
    AS chances
FROM totals
