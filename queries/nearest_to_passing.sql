-- For each structure, the three failing sets that come nearest to passing, each with its 95%
-- interval and the criterion that it fails most often.
WITH heights AS (
  -- Worked out here, since the pass_fractions of older results have no pass_peak_level.
  SELECT
    set_id,
    avg(if(array_contains(:criteria_leave_out, 'peak_level')
      OR (peak_level >= :criteria_peak_level[0] AND peak_level <= :criteria_peak_level[1]), 1D, 0D))
      AS pass_height
  FROM replicates
  GROUP BY set_id
),
failing AS (
  SELECT
    *,
    row_number() OVER (
      PARTITION BY mechanism, a2_antigen, a2_target, a1_antigen
      ORDER BY pass_all DESC, pass_cross_sectional DESC, set_id) AS place,
    least(
      (pass_prevalence AS fraction, 'prevalence' AS criterion),
      (pass_peak_age AS fraction, 'peak_age' AS criterion),
      (pass_height AS fraction, 'peak_level' AS criterion),
      (pass_adult_reduction AS fraction, 'adult_reduction' AS criterion),
      (pass_aggregation AS fraction, 'aggregation' AS criterion),
      (pass_antibody_switch AS fraction, 'antibody_switch' AS criterion),
      (pass_switch_age AS fraction, 'switch_age' AS criterion),
      (pass_post_treatment AS fraction, 'post_treatment' AS criterion)) AS weakest
  FROM pass_fractions
  JOIN heights USING (set_id)
  WHERE pass_all < :verdicts_threshold
)
SELECT
  mechanism, a2_antigen, a2_target, a1_antigen, set_id,
  round(pass_all, 3) AS pass_all,
  round(pass_all_low, 3) AS low,
  round(pass_all_high, 3) AS high,
  weakest.criterion AS weakest_criterion,
  round(weakest.fraction, 3) AS its_fraction
FROM failing
WHERE place <= 3
ORDER BY mechanism, a2_antigen, a2_target, a1_antigen, place
