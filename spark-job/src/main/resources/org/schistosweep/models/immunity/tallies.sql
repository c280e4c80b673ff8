-- The only scan of replicates: a row for each set and each pattern of failed criteria.
--
-- A sum of doubles depends on the order of its terms, and so on the number of cores. Peak levels
-- are therefore summed as integers: whole eggs, and the rest in units of 2^-36 of an egg.
SELECT
  set_id,
  if(pass_prevalence, 0, 1)
    + if(pass_prevalence_younger, 0, 2)
    + if(pass_prevalence_older, 0, 4)
    + if(pass_peak_age, 0, 8)
    + if(pass_adult_reduction, 0, 16)
    + if(pass_aggregation, 0, 32)
    + if(pass_antibody_switch, 0, 64)
    + if(pass_switch_age, 0, 128)
    + if(pass_post_treatment, 0, 256)
    + if(pass_cross_sectional, 0, 512)
    + if(pass_all, 0, 1024)
    -- The height of the peak has no stored flag.
    + if(array_contains(:criteria_leave_out, 'peak_level')
      OR (peak_level >= :criteria_peak_level[0] AND peak_level <= :criteria_peak_level[1]) IS NOT FALSE,
      0, 2048) AS failed,
  count(*) AS n,
  count(peak_level) AS peak_levels,
  sum(floor(peak_level)) AS peak_level_whole,
  sum(floor((peak_level - floor(peak_level)) * 68719476736)) AS peak_level_rest,
  count(peak_group) AS peak_groups,
  sum(peak_group) AS peak_group_sum
FROM replicates
GROUP BY set_id, failed
