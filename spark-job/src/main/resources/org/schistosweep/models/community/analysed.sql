-- The outcomes as the sensitivity indices take them. A survey of nobody is not judged, and
-- never_years_to_goal is what a village counts as that was judged and did not reach the goal.
SELECT
  * EXCEPT (goal_reached, goal_at_end),
  if(unjudged, NULL, goal_reached) AS goal_reached,
  if(final_prevalence IS NULL, NULL, goal_at_end) AS goal_at_end,
  if(unjudged, NULL, :output_years + 1) AS never_years_to_goal
FROM outcomes LEFT JOIN (
  SELECT set_id, replicate, count(*) > :output_years AS unjudged
  FROM by_year
  WHERE monitored_heavy IS NULL AND year = floor(year)
  GROUP BY set_id, replicate
) USING (set_id, replicate)
