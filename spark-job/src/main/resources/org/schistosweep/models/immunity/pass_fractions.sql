-- A row for each set. The intervals are Wilson's, at 95%; z2 is the square of z over the count.
SELECT
  set_id,
  parameters.*,
  sets.* EXCEPT (set_id, parameters, varied_parameter, varied_value, bar, family, z2),
  if(pass_cross_sectional = 0, 0,
    (pass_cross_sectional + z2 / 2 - sqrt(z2 * (pass_cross_sectional * (1 - pass_cross_sectional) + z2 / 4))) / (1 + z2))
    AS pass_cross_sectional_low,
  if(pass_cross_sectional = 1, 1,
    (pass_cross_sectional + z2 / 2 + sqrt(z2 * (pass_cross_sectional * (1 - pass_cross_sectional) + z2 / 4))) / (1 + z2))
    AS pass_cross_sectional_high,
  if(pass_post_treatment = 0, 0,
    (pass_post_treatment + z2 / 2 - sqrt(z2 * (pass_post_treatment * (1 - pass_post_treatment) + z2 / 4))) / (1 + z2))
    AS pass_post_treatment_low,
  if(pass_post_treatment = 1, 1,
    (pass_post_treatment + z2 / 2 + sqrt(z2 * (pass_post_treatment * (1 - pass_post_treatment) + z2 / 4))) / (1 + z2))
    AS pass_post_treatment_high,
  if(pass_all = 0, 0,
    (pass_all + z2 / 2 - sqrt(z2 * (pass_all * (1 - pass_all) + z2 / 4))) / (1 + z2))
    AS pass_all_low,
  if(pass_all = 1, 1,
    (pass_all + z2 / 2 + sqrt(z2 * (pass_all * (1 - pass_all) + z2 / 4))) / (1 + z2))
    AS pass_all_high,
  pairs.accepted_all IS NOT NULL AS accepted_cross_sectional,
  coalesce(pairs.accepted_all, false) AS accepted_all
FROM (SELECT *, 3.841458820694124D / replicates AS z2 FROM set_tallies) AS sets
LEFT JOIN pairs USING (set_id)
ORDER BY set_id
