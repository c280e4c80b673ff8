-- For conf/community/overshoot.conf: A2 and eggs in ages 5-14 as multiples of year 0's, by how fast
-- A2 decays. Ratios are medians over the sets, and the other numbers count sets.
WITH ratios AS (
  SELECT set_id, year, measure,
    mean / first(mean) OVER (PARTITION BY set_id, measure ORDER BY year) AS ratio
  FROM projections
  WHERE measure IN ('monitored_a2', 'monitored_eggs')
),
courses AS (
  SELECT set_id,
    max(ratio) FILTER (WHERE measure = 'monitored_a2' AND year = 1) AS a2_year_1,
    min(ratio) FILTER (WHERE measure = 'monitored_a2' AND year > 0) AS lowest_a2,
    max(ratio) FILTER (WHERE measure = 'monitored_eggs' AND year > 4) AS highest_eggs
  FROM ratios
  GROUP BY set_id
)
SELECT
  if(imported_share = 1, 'constant', 'follows eggs') AS transmission,
  rounds,
  a2_decay,
  count(*) AS sets,
  round(median(a2_year_1), 2) AS a2_year_1,
  round(median(lowest_a2), 2) AS lowest_a2,
  round(median(highest_eggs), 2) AS highest_eggs,
  if(rounds > 0, count_if(overshoot_low > 1), NULL) AS overshooting,
  median(overshoot_year) AS overshoot_year
FROM programmes JOIN courses USING (set_id)
GROUP BY imported_share, rounds, a2_decay
ORDER BY transmission, rounds DESC, a2_decay DESC
