-- The outcomes as the sensitivity indices take them. Where no number of rounds that was tried is
-- enough, a set counts as needing one more than any set was given, at the longest interval.
SELECT *, tried + 1 AS never_fewest_rounds, tried * longest AS never_years_to_interruption
FROM outcomes CROSS JOIN (
  SELECT greatest(max(rounds), :max_rounds) AS tried, max(treatment_interval) AS longest
  FROM parameter_sets
)
