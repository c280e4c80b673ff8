-- What `run` prints: the first 40 rows of programmes, in brief.
-- The label comes last, so that a long one does not push the numbers off the screen.
SELECT
  set_id,
  round(chance_of_goal, 2) AS goal,
  median_years_to_goal AS by_year,
  round(chance_of_goal_at_end, 2) AS goal_at_end,
  bigint(round(mean_doses)) AS doses,
  round(overshoot, 2) AS overshoot,
  concat_ws('; ', programme, nullif(setting, '')) AS programme
FROM programmes
ORDER BY set_id
LIMIT 40
