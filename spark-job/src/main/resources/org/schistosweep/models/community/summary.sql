-- What `run` prints: the first 40 rows of programmes, in brief.
SELECT
  set_id,
  concat_ws(': ', nullif(setting, ''), programme) AS programme,
  round(chance_of_goal, 2) AS goal,
  median_years_to_goal AS by_year,
  round(chance_of_goal_at_end, 2) AS goal_at_end,
  bigint(round(mean_doses)) AS doses,
  round(overshoot, 2) AS overshoot
FROM programmes
ORDER BY set_id
LIMIT 40
