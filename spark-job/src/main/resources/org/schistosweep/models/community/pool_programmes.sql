-- A row for each pool, with the columns of `programmes`.
SELECT
  pooled, pool, programme, setting, villages, initial_prevalence,
  chances[0][0] AS chance_of_goal,
  chances[0][1] AS chance_of_goal_low,
  chances[0][2] AS chance_of_goal_high,
  chances[1][0] AS chance_of_goal_at_end,
  chances[1][1] AS chance_of_goal_at_end_low,
  chances[1][2] AS chance_of_goal_at_end_high,
  chances[2][0] AS chance_of_elimination,
  chances[2][1] AS chance_of_elimination_low,
  chances[2][2] AS chance_of_elimination_high,
  median_years_to_goal, mean_doses, mean_rounds, last_round_year,
  overshoot, overshoot_low, overshoot_high, overshoot_year,
  capped_villages, unfinished_villages, empty_surveys, judged_villages, judged_villages_at_end
FROM pool_labels
JOIN (
  SELECT pooled, pool, mean AS initial_prevalence
  FROM pool_projections
  WHERE year = 0 AND measure = 'monitored_prevalence'
) USING (pooled, pool)
LEFT JOIN pool_overshoots USING (pooled, pool)
