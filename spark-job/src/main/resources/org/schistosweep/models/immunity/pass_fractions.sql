-- A row for each set. wilson holds the 95% intervals of its three pass fractions, by Wilson's score
-- method: for each fraction p, the lower and the upper bound. z2 is 1.96 squared over the replicates.
SELECT
  set_id,
  parameters.*,
  sets.* EXCEPT (set_id, parameters, varied_parameter, varied_value, bar, family, z2, wilson,
    pass_peak_level),
  wilson[0][0] AS pass_cross_sectional_low,
  wilson[0][1] AS pass_cross_sectional_high,
  wilson[1][0] AS pass_post_treatment_low,
  wilson[1][1] AS pass_post_treatment_high,
  wilson[2][0] AS pass_all_low,
  wilson[2][1] AS pass_all_high,
  pairs.accepted_all IS NOT NULL AS accepted_cross_sectional,
  coalesce(pairs.accepted_all, false) AS accepted_all,
  pass_peak_level
FROM (
  SELECT
    *,
    transform(array(pass_cross_sectional, pass_post_treatment, pass_all), p ->
      transform(array(-1, 1), side ->
        -- The lower bound of 0 and the upper bound of 1 are exact, free of rounding.
        if(p = (1 + side) / 2, p, (p + z2 / 2 + side * sqrt(z2 * (p * (1 - p) + z2 / 4))) / (1 + z2))))
      AS wilson
  FROM (SELECT *, 3.841458820694124D / replicates AS z2 FROM set_tallies)
) AS sets
LEFT JOIN pairs USING (set_id)
ORDER BY set_id
